package org.sparksda.screen;

import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.Transform;

/**
 * The two faces of the pipeline. They differ in their defaults, and in the test beside the list.
 */
public enum Analysis {
  /** The paper's method, beside the ordinary t-test. */
  SCREEN("rsda", Transform.NONE, MissingPolicy.DROP),
  /** Whole-sample SDA, beside limma's test. */
  DISCOVER("wsda", Transform.AUTO, MissingPolicy.KEEP);

  private final String method;
  private final Transform transform;
  private final MissingPolicy missing;

  Analysis(String method, Transform transform, MissingPolicy missing) {
    this.method = method;
    this.transform = transform;
    this.missing = missing;
  }

  public String defaultMethod() {
    return method;
  }

  public Transform defaultTransform() {
    return transform;
  }

  public MissingPolicy defaultMissing() {
    return missing;
  }
}
