/**
 * Whole-sample SDA, which sets each feature's effect against null twins made of its residuals.
 * {@link org.sparksda.twin.TwinKernel} has the steps in order.
 */
package org.sparksda.twin;
