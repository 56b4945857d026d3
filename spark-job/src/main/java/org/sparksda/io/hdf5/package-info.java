/**
 * Reads the groups and arrays of an HDF5 file at any Hadoop URI. {@link
 * org.sparksda.io.hdf5.Hdf5File} is the way in.
 *
 * <p>The jHDF library parses the file's structure. The values are decoded here, a chunk at a time,
 * because jHDF allocates whatever sizes a file declares, inflates without a bound, ignores a
 * chunk's filter mask and checksum, and gives zeros for chunks that were never written.
 */
package org.sparksda.io.hdf5;
