package org.sparksda.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.sparksda.base.Indices;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.io.parquet.ParquetFiles;
import org.sparksda.io.parquet.ParquetOptions;
import org.sparksda.io.parquet.ParquetSource;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.job.Cluster;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/**
 * The CPU seconds of a JVM that starts Spark and sums the values of a generated Parquet data set in
 * tasks, with our reader or with Spark SQL's. Arguments: {@code ours} or {@code sql}, and the path.
 */
public final class ParquetBenchmark {
  /** The columns {@code feature} and {@code position} come before the samples. */
  private static final int FIRST_SAMPLE = 2;

  private ParquetBenchmark() {}

  public static void main(String[] arguments) {
    try (Cluster cluster = new Cluster("parquet", warning -> {})) {
      JavaSparkContext spark = cluster.spark();
      JavaRDD<Double> sums =
          arguments[0].equals("sql") ? bySql(spark, arguments[1]) : byOurs(spark, arguments[1]);
      double total = sums.reduce(Double::sum);
      long cpu =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
      System.out.printf(
          Locale.ROOT, "%-4s %5.1f CPU s, sum %.3f%n", arguments[0], cpu / 1e9, total);
    }
  }

  private static JavaRDD<Double> byOurs(JavaSparkContext spark, String path) {
    Configuration hadoop = spark.hadoopConfiguration();
    ParquetSource source =
        (ParquetSource)
            ParquetSource.open(
                path,
                ParquetFiles.at(path, hadoop),
                ReadOptions.DETECT,
                ParquetOptions.NONE,
                SheetHints.of(null, null, List.of(), new Notes()),
                hadoop,
                new Notes());
    TypedLayout layout = source.layout();
    int[] samples = Indices.all(source.samples().size());
    SerializableConfiguration settings = new SerializableConfiguration(hadoop);
    return spark
        .parallelize(source.rowGroups())
        .flatMap(group -> group.features(layout, samples, settings.value()))
        .map(feature -> Arrays.stream(feature.values()).sum());
  }

  private static JavaRDD<Double> bySql(JavaSparkContext spark, String path) {
    return SparkSession.builder()
        .config(spark.getConf())
        .getOrCreate()
        .read()
        .parquet(path)
        .javaRDD()
        .map(row -> IntStream.range(FIRST_SAMPLE, row.size()).mapToDouble(row::getDouble).sum());
  }
}
