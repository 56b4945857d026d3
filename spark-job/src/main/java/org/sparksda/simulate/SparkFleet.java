package org.sparksda.simulate;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Jobs;
import org.sparksda.job.Progress;

/** What is shared is a broadcast, and each map is one Spark job. */
public final class SparkFleet implements Fleet {
  private final JavaSparkContext spark;

  public SparkFleet(JavaSparkContext spark) {
    this.spark = spark;
  }

  @Override
  public int slots() {
    return spark.defaultParallelism();
  }

  @Override
  public <T> Shared<T> share(T value) {
    return new Broadcasted<>(spark.broadcast(new JavaSerialized<>(value)));
  }

  @Override
  public <U, R> List<R> map(String name, List<U> units, Task<U, R> task) {
    List<JavaSerialized<U>> parcels =
        new ArrayList<>(units.stream().map(JavaSerialized::new).toList());
    JavaRDD<JavaSerialized<R>> results =
        spark
            .parallelize(parcels, parcels.size())
            .map(parcel -> new JavaSerialized<>(task.run(parcel.contents())));
    return Jobs.collect(name, results, new LongAccumulator(), units.size(), Progress.silent())
        .stream()
        .map(JavaSerialized::contents)
        .toList();
  }

  private record Broadcasted<T>(Broadcast<JavaSerialized<T>> broadcast) implements Shared<T> {
    @Override
    public T value() {
      return broadcast.value().contents();
    }

    @Override
    public void close() {
      broadcast.destroy();
    }
  }
}
