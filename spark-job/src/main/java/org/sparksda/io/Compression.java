package org.sparksda.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The compressed streams that are read, each known by its first bytes. */
enum Compression {
  GZIP("\037\213"),
  BZIP2("BZh.1AY&SY"),
  XZ("\3757zXZ\0"),
  /** The second signature is that of a skippable frame, with which pzstd starts. */
  ZSTANDARD("\\(\265/\375|[P-_]\\*M\030");

  private static final int BUFFER = 1 << 16;

  /** The most of its past output that a stream may ask us to keep is 2^27 bytes, as for zstd -d. */
  private static final int LOG_OF_LARGEST_WINDOW = 27;

  @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable, but is not marked so
  private final Pattern signature;

  Compression(String signature) {
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
  }

  /** {@code start} has a character for each of the first bytes. */
  static Optional<Compression> of(String start) {
    return Arrays.stream(values()).filter(c -> c.signature.matcher(start).lookingAt()).findFirst();
  }

  /** Streams that were joined end to end are read as one. */
  InputStream unpack(InputStream in) throws IOException {
    return this == GZIP ? new GZIPInputStream(in, BUFFER) : Libraries.unpack(this, in);
  }

  /** A class of its own, so that these libraries are loaded only for a file that needs one. */
  private static final class Libraries {
    static InputStream unpack(Compression kind, InputStream in) throws IOException {
      if (kind == BZIP2) {
        return new BZip2CompressorInputStream(in, /* decompressConcatenated= */ true);
      }
      if (kind == ZSTANDARD) {
        return new ZstdInputStreamNoFinalizer(in).setLongMax(LOG_OF_LARGEST_WINDOW);
      }
      long window = Math.min(1L << LOG_OF_LARGEST_WINDOW, Runtime.getRuntime().maxMemory() / 2);
      return new XZInputStream(in, (int) (window >> 10));
    }
  }
}
