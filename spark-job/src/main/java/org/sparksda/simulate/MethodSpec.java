package org.sparksda.simulate;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** A method's name and the options that apply to it, spelled as in a study file. */
public record MethodSpec(String name, Map<String, String> options) implements Serializable {
  /** The key of its saved work. An option that was not given has no part in it. */
  String identity() {
    StringBuilder identity = new StringBuilder(name);
    new TreeMap<>(options).forEach((key, value) -> identity.append(" " + key + "=" + value));
    return identity.toString();
  }
}
