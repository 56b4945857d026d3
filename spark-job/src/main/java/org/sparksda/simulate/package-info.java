/**
 * Measures methods on data with a known truth, for {@code simulate}, {@code calibrate} and {@code
 * generate}. A {@link org.sparksda.simulate.StudyFile} or a {@link
 * org.sparksda.simulate.Calibration} gives an {@link org.sparksda.simulate.Experiment}, and a
 * {@link org.sparksda.simulate.StudyRun} computes it, saves it as it goes, and writes the tables.
 *
 * <p>Spark schedules the tasks, through {@link org.sparksda.base.Workers}. Two things are by hand.
 *
 * <ul>
 *   <li>{@code ReplicationLoop} and {@code TaskSizing} decide what a job and a task hold. Preparing
 *       knockoffs and PFA for a cell of 500 features takes 1,050 ms of CPU time and a replication
 *       then 24 ms, so a cell is prepared once and broadcast. An empty job takes 14 ms, so 10,000
 *       small cells with two jobs each would take 280 s; in groups, with 3 replications, they take
 *       10 s. Both were measured on two cores.
 *   <li>{@code SavedWork} keeps the results in files of its own, since Spark's checkpoints cannot
 *       be read by a later application.
 * </ul>
 */
package org.sparksda.simulate;
