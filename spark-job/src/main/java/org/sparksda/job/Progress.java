package org.sparksda.job;

/** A listener that is told how many units of a piece of work are done. */
@FunctionalInterface
public interface Progress {
  /**
   * Called with {@code done} at 0 when the work starts, and at {@code total} once, when it ends.
   *
   * @param name what the units are, in the plural
   */
  void update(String name, long done, long total);

  static Progress silent() {
    return (name, done, total) -> {};
  }
}
