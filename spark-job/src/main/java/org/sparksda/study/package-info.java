/** A command's files as the pipeline's {@link org.sparksda.screen.FeatureSource}. */
package org.sparksda.study;
