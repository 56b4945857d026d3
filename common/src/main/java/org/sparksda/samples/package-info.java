/**
 * From a sample sheet and the options of a design to a {@link org.sparksda.samples.SamplePlan}:
 * which samples are used, in which models, and for which contrasts. No value is looked at here.
 */
package org.sparksda.samples;
