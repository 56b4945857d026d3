package org.sparksda.simulate;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** A method, and the options that were given and reach it, by their words. */
public record MethodSpec(String method, Map<String, String> options) implements Serializable {
  /** Names its saved work. An option that was not given has no part in it. */
  String identity() {
    StringBuilder identity = new StringBuilder(method);
    new TreeMap<>(options).forEach((key, value) -> identity.append(" " + key + "=" + value));
    return identity.toString();
  }
}
