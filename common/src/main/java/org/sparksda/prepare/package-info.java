/**
 * From the values as they were read to those that are tested. {@link
 * org.sparksda.prepare.TransformedFeatures} is what is done once for a study, and {@link
 * org.sparksda.prepare.PreparedFeatures} what is done for each of its models. No step looks at the
 * effect.
 */
package org.sparksda.prepare;
