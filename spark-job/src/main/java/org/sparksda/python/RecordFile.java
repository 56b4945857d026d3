package org.sparksda.python;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A local file of little-endian records of one length, read in order, many at a time. It is open
 * only meanwhile, so a reader may stop anywhere.
 */
final class RecordFile {
  private static final int BYTES_AT_ONCE = 1 << 20;

  private final String file;
  private final int length;
  private final ByteBuffer buffer;

  /** The buffer holds the records from the first up to, and without, the last of these. */
  private long first;

  private long last;

  RecordFile(String file, int length) {
    this.file = file;
    this.length = length;
    int records = Math.max(1, BYTES_AT_ONCE / length);
    buffer = ByteBuffer.allocate(records * length).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A buffer that stands at the start of the record, and is good until the next call. */
  ByteBuffer at(long record) {
    if (record < first || record >= last) {
      fillFrom(record);
    }
    return buffer.position((int) (record - first) * length);
  }

  private void fillFrom(long record) {
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      int bytes = (int) Math.min(buffer.capacity(), in.length() - record * length);
      in.seek(record * length);
      in.readFully(buffer.array(), 0, bytes);
      buffer.clear().limit(bytes);
      first = record;
      last = record + bytes / length;
    } catch (IOException e) {
      throw new UncheckedIOException("Could not read " + file, e);
    }
  }
}
