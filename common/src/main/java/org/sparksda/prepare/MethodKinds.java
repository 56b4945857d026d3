package org.sparksda.prepare;

import java.util.List;
import org.sparksda.method.Method;

/** Which methods the values are prepared for. Only {@code wsda} and {@code limma} take weights. */
public enum MethodKinds {
  /** Methods that split the samples, and those that they are compared with. */
  SPLITTING,
  /** Methods that fit one linear model to all the samples. */
  WHOLE_SAMPLE,
  BOTH;

  public static MethodKinds of(List<Method> methods) {
    long whole = methods.stream().filter(Method::usesWholeSample).count();
    if (whole == 0) {
      return SPLITTING;
    }
    return whole == methods.size() ? WHOLE_SAMPLE : BOTH;
  }
}
