/**
 * A weighted linear model for each feature, with limma's moderated test and voom's weights. All is
 * written from the published formulas, in pieces that are fitted once and applied to any feature.
 */
package org.sparksda.linear;
