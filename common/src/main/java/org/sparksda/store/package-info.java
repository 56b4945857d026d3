/**
 * Where features are kept while the pipeline works on them. The pipeline is written once, against
 * {@link org.sparksda.store.FeatureStore}, which is lists in one memory here and an RDD in Spark.
 */
package org.sparksda.store;
