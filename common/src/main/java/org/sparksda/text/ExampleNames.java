package org.sparksda.text;

import java.io.Serializable;
import java.util.TreeMap;

/** Features that a message is about: how many, and the first few names, however many there are. */
public final class ExampleNames implements Serializable {
  private static final int FEW = 10;

  private final TreeMap<Long, String> first = new TreeMap<>();
  private long count;

  public void add(long position, String name) {
    count++;
    keep(position, name);
  }

  /** Adds the other's features, and returns this. */
  public ExampleNames addAll(ExampleNames other) {
    count += other.count;
    other.first.forEach(this::keep);
    return this;
  }

  public long count() {
    return count;
  }

  /** The first names, and how many more there are. */
  public String names() {
    return Notes.some(first.values()) + (count > FEW ? " and " + (count - FEW) + " more" : "");
  }

  private void keep(long position, String name) {
    first.put(position, name);
    if (first.size() > FEW) {
      first.pollLastEntry();
    }
  }
}
