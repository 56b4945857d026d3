/**
 * Running work on Spark: a command's SparkContext, named jobs with progress, and the {@link
 * org.sparksda.base.Workers} that maps units of work over the executors. Spark does the scheduling.
 * Nothing here knows what the work is.
 */
package org.sparksda.job;
