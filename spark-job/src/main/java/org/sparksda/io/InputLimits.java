package org.sparksda.io;

import org.sparksda.base.InputException;

/** The sizes past which a file is refused, before it can exhaust the memory. */
public final class InputLimits {
  public static final int FEATURES = 20_000_000;
  public static final int SAMPLES = 1_000_000;
  public static final int FIELDS_IN_A_LINE = 5_000_000;
  public static final int CHARACTERS_IN_A_LINE = 64 << 20;
  public static final long UNPACKED_WORKBOOK_BYTES = 1L << 30;
  public static final long BYTES_IN_A_CHUNK = 1L << 30;

  /** How many times its own size an xz, Zstandard or zip file may unpack to, past a first part. */
  static final long EXPANSION = 500;

  static final long BYTES_ALWAYS_UNPACKED = 32 << 20;

  /** The longest array that a JVM makes. */
  private static final long VALUES = Integer.MAX_VALUE - 8;

  /** A text's object, array and reference. */
  private static final int BYTES_AROUND_A_TEXT = 56;

  /** The rest is for Spark, and for the collector to work in. */
  private static final double USABLE_HEAP = 0.8;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private InputLimits() {}

  public static void checkCount(String file, long count, long limit, String things) {
    if (count > limit) {
      throw InputException.of(
          "%s has more than %,d %s, which is the limit. Check that it is the right file, or cut it"
              + " into parts.",
          file, limit, things);
    }
  }

  /** Checks that one matrix can hold so many numbers. */
  public static void checkValues(String file, long values) {
    checkCount(file, values, VALUES, "values");
  }

  /** Whether one matrix can hold so many numbers, and the memory so many copies of it. */
  public static boolean fitsAsMatrix(long values, int copies) {
    return values <= VALUES && fits(copies * values * Double.BYTES);
  }

  public static void checkMemory(String file, long bytes) {
    if (!fits(bytes)) {
      throw InputException.of(
          "%s does not fit in the %,d MB of memory that Java was given. Give it more, as in"
              + " \"sda --driver-memory 16g -- ...\".",
          file, HEAP >> 20);
    }
  }

  /** About how much memory a text takes. */
  public static long bytesOf(String text) {
    return BYTES_AROUND_A_TEXT + (long) text.length();
  }

  private static boolean fits(long bytes) {
    return bytes >= 0 && bytes <= USABLE_HEAP * HEAP;
  }
}
