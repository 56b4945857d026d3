package org.sparksda.base;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs independent units of work, such as splits, on local threads or on Spark's executors. */
public interface Workers {
  /**
   * Runs the units 0 to {@code count - 1}, and returns their results in that order.
   *
   * @param name what the units are, in the plural, as progress shows it
   * @param shared what every unit reads; serializable, and sent to each executor once
   * @param task a pure function with a serializable result; it must capture nothing large
   */
  <S, R> List<R> map(String name, S shared, int count, Task<S, R> task);

  /** How many units can run at once. */
  default int slots() {
    return 1;
  }

  /** Sends a large value to the executors once, for the tasks of several maps to capture. */
  default <S> Shared<S> share(S value) {
    return () -> value;
  }

  /** The result of work that the key determines. {@link SharingWorkers} do it only once. */
  default <R> R once(Object key, Class<R> type, Supplier<R> work) {
    return work.get();
  }

  /** One unit of work. */
  @FunctionalInterface
  interface Task<S, R> extends Serializable {
    R run(S shared, int index);
  }

  /** A small reference to a value that stays on the executors until it is closed. */
  interface Shared<S> extends Serializable, AutoCloseable {
    S value();

    @Override
    default void close() {}
  }

  /** Runs every unit on the calling thread. */
  static Workers local() {
    return new Workers() {
      @Override
      public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
        List<R> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
          results.add(task.run(shared, index));
        }
        return results;
      }
    };
  }
}
