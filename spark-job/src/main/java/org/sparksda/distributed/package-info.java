/**
 * The pipeline's {@link org.sparksda.store.FeatureStore} on an RDD, and the ways in which executors
 * get its rows: from files, and from a DataFrame.
 */
package org.sparksda.distributed;
