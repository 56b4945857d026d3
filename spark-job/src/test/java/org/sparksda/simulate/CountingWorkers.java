package org.sparksda.simulate;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.sparksda.base.Workers;

/** Runs tasks on the calling thread, and counts what Spark would be asked to do. */
final class CountingWorkers implements Workers {
  final AtomicInteger jobs = new AtomicInteger();
  final AtomicInteger broadcasts = new AtomicInteger();
  final AtomicInteger held = new AtomicInteger();
  private final int slots;
  private final int jobsBeforeDying;

  CountingWorkers(int slots) {
    this(slots, Integer.MAX_VALUE);
  }

  CountingWorkers(int slots, int jobsBeforeDying) {
    this.slots = slots;
    this.jobsBeforeDying = jobsBeforeDying;
  }

  @Override
  public int slots() {
    return slots;
  }

  @Override
  public <T> Shared<T> share(T value) {
    broadcasts.incrementAndGet();
    held.incrementAndGet();
    return new Shared<>() {
      @Override
      public T value() {
        return value;
      }

      @Override
      public void close() {
        held.decrementAndGet();
      }
    };
  }

  @Override
  public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
    if (jobs.incrementAndGet() > jobsBeforeDying) {
      throw new IllegalStateException("the cluster has gone");
    }
    return Workers.local().map(name, shared, count, task);
  }
}
