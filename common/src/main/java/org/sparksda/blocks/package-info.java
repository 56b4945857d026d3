/**
 * SDA in blocks, where the features are: neither the matrix nor the W's come to one place. The
 * numbers are exactly those of the same blocks in one memory.
 */
package org.sparksda.blocks;
