package org.sparksda.io.hdf5;

import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.apache.hadoop.fs.FSDataInputStream;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.io.StoredFile;
import org.sparksda.text.Notes;

/** The bytes of an open HDF5 file. Every length is checked before anything is allocated for it. */
final class Hdf5Storage implements HdfBackingStorage {
  private static final int LONGEST_SUPERBLOCK = 256;

  /** A sound file's structure is read about once, so more than this means that it has a cycle. */
  private static final int MOST_PASSES_OVER_STRUCTURE = 16;

  private final StoredFile file;
  private final FSDataInputStream in;
  private final Superblock superblock;
  private long structureBytesRead;
  private long reservedBytes;

  Hdf5Storage(StoredFile file, FSDataInputStream in) throws IOException {
    this.file = file;
    this.in = in;
    superblock = Superblock.readSuperblock(read(0, Math.min(LONGEST_SUPERBLOCK, file.length())));
    if (superblock.getEndOfFileAddress() > file.length()) {
      throw new EOFException();
    }
  }

  String fileName() {
    return file.name();
  }

  /** Counts memory that the caller will keep, and refuses the file once the total is too much. */
  void reserve(long bytes) {
    reservedBytes = Math.addExact(reservedBytes, bytes);
    InputLimits.checkMemory(file.name(), reservedBytes);
  }

  /** The refusal for a group or an array that is not as it must be. */
  InputException malformed(String path, String problem) {
    return InputException.of(
        "%s: %s %s. If the file is damaged, copy or write it again.",
        file.name(), Notes.shown(path), problem);
  }

  boolean holds(long address, long length) {
    return address >= 0 && length >= 0 && length <= file.length() - address;
  }

  ByteBuffer read(long address, long length) {
    if (!holds(address, length)) {
      throw new IllegalArgumentException("it points past its own end");
    }
    InputLimits.checkMemory(file.name(), reservedBytes + length);
    byte[] bytes = new byte[Math.toIntExact(length)];
    try {
      in.seek(address);
      in.readFully(bytes);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    return map(address, length);
  }

  @Override
  public ByteBuffer map(long address, long length) {
    ByteBuffer bytes = read(address, length);
    structureBytesRead += length;
    if (structureBytesRead > MOST_PASSES_OVER_STRUCTURE * file.length()) {
      throw new IllegalArgumentException("its structure runs in a circle");
    }
    return bytes;
  }

  @Override
  public ByteBuffer mapNoOffset(long address, long length) {
    return map(address, length);
  }

  /** A file that starts with HDF5's signature has no user block. */
  @Override
  public long getUserBlockSize() {
    return 0;
  }

  @Override
  public Superblock getSuperblock() {
    return superblock;
  }

  @Override
  public FileChannel getFileChannel() {
    throw new UnsupportedOperationException("only jHDF's writer needs a channel");
  }

  @Override
  public int getSizeOfOffsets() {
    return superblock.getSizeOfOffsets();
  }

  @Override
  public int getSizeOfLengths() {
    return superblock.getSizeOfLengths();
  }

  /** The stream is closed by {@link Hdf5File}, which opened it. */
  @Override
  public void close() {}

  @Override
  public long size() {
    return file.length();
  }

  @Override
  public boolean inMemory() {
    return false;
  }
}
