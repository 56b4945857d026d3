/**
 * What is found of one contrast: a {@link org.sparksda.result.ResultRow} for each feature, and a
 * summary of the vote. Everything here can be made in parts, wherever the features are, and merged.
 */
package org.sparksda.result;
