package org.sparksda.base;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Workers that cache what several methods on one data set have in common, such as an estimator's
 * tuning. It is computed for the first method and reused for the others. They are not thread-safe.
 */
public final class SharingWorkers implements Workers {
  private final Workers workers;
  private final Map<Object, Done> remembered = new HashMap<>();
  private long sparedNanos;

  private record Done(Object result, long nanos) {}

  public SharingWorkers(Workers workers) {
    this.workers = workers;
  }

  @Override
  public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
    return workers.map(name, shared, count, task);
  }

  @Override
  public <R> R once(Object key, Class<R> type, Supplier<R> work) {
    Done done = remembered.get(key);
    if (done == null) {
      long start = System.nanoTime();
      done = new Done(work.get(), System.nanoTime() - start);
      remembered.put(key, done);
    } else {
      sparedNanos += done.nanos;
    }
    return type.cast(done.result);
  }

  /** A clock that also runs through the work that was spared, so each method is timed as alone. */
  public long nanoTime() {
    return System.nanoTime() + sparedNanos;
  }
}
