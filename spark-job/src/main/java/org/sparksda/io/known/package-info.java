/**
 * Reads what the user knows beforehand: a precision or covariance matrix, or the true effects. A
 * new matrix format is a class like {@code MatrixMarket}, and a line in {@code KnownMatrices.read}.
 */
package org.sparksda.io.known;
