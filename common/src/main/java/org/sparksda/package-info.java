/**
 * The public API without Spark: SDA on arrays. Start at {@link org.sparksda.Sda}.
 *
 * <p>This package and {@code org.sparksda.ml} are the public ones. Every other package is internal,
 * and may change in any release.
 */
package org.sparksda;
