package org.sparksda.io;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.sparksda.base.InputException;

/** Stops a small compressed file that unpacks without end, as no real table does. */
final class ExpansionLimit extends ProxyInputStream {
  private final StoredFile file;
  private long left;

  ExpansionLimit(StoredFile file, InputStream unpacked) {
    super(unpacked);
    this.file = file;
    left = mostBytes(file);
  }

  /** For an archive that declares its size. */
  static void check(StoredFile file, long unpackedBytes) {
    if (unpackedBytes > mostBytes(file)) {
      throw refusal(file);
    }
  }

  @Override
  protected void afterRead(int count) throws IOException {
    left -= Math.max(count, 0);
    if (left < 0) {
      throw refusal(file);
    }
  }

  private static long mostBytes(StoredFile file) {
    return Math.max(InputLimits.BYTES_ALWAYS_UNPACKED, InputLimits.EXPANSION * file.length());
  }

  private static InputException refusal(StoredFile file) {
    return InputException.of(
        "%s unpacks to more than %d times its size, which is the limit. If it is the right file,"
            + " unpack it yourself.",
        file.name(), InputLimits.EXPANSION);
  }
}
