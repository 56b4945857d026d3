/**
 * Reads and writes Parquet with Apache Parquet's own library, which Spark ships, and without Spark
 * SQL. {@link org.sparksda.io.parquet.ParquetSource} is the way in.
 *
 * <p>The reason is the cost of starting a {@code SparkSession}, which nothing else in a command
 * needs. A JVM that starts Spark and sums 20,000 features by 100 samples (16 MB) in tasks used 11.5
 * CPU seconds with this package and 21.9 with {@code spark.read().parquet}. Those are one run each
 * of {@code ParquetBenchmark} ({@code scripts/bench parquet}), in the CPU time of the whole
 * process, on two cores with Java 17 and Spark 4.1.4.
 */
package org.sparksda.io.parquet;
