package org.sparksda.simulate;

import java.io.Serializable;
import java.util.List;

/** The executors, as a study's scheduler uses them. Several threads may call at once. */
public interface Fleet {
  /** How many tasks run at once. */
  int slots();

  /** Sends a value to the executors, where it stays until it is closed. */
  <T> Shared<T> share(T value);

  /** Runs each unit as one task, and returns the results in the units' order. */
  <U, R> List<R> map(String name, List<U> units, Task<U, R> task);

  /** A value that tasks may capture without carrying it. */
  interface Shared<T> extends Serializable, AutoCloseable {
    T value();

    @Override
    void close();
  }

  /** A pure function. */
  @FunctionalInterface
  interface Task<U, R> extends Serializable {
    R run(U unit);
  }
}
