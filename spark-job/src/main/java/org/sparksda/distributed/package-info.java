/**
 * Screening where the rows are: neither the matrix nor the splits' W's reach the driver. {@link
 * org.sparksda.distributed.SpreadStudy} is the way in.
 */
package org.sparksda.distributed;
