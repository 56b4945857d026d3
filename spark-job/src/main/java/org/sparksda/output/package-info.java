/** A result's files, made from the pipeline's outcome, and published whole or not at all. */
package org.sparksda.output;
