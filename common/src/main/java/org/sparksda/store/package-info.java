/**
 * Where features are kept while the pipeline works on them. The pipeline is written once, against
 * {@link org.sparksda.store.FeatureStore}, which is lists in one memory here and an RDD in Spark.
 *
 * <p>{@link org.sparksda.store.Sorting} and {@code route} move batches of rows, in place of Spark's
 * {@code sortByKey} on single rows, which pays to serialize every small object of each. To sort
 * 200,000 rows of 10 values takes 1.3 CPU seconds in batches, and 3.5 by {@code sortByKey}, once
 * the JVM is warm ({@code scripts/bench sorting}).
 */
package org.sparksda.store;
