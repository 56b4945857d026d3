package org.sparksda.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A text file's character encoding, detected from its first bytes. */
public enum Encoding {
  /** UTF-8, in which a byte that is not UTF-8 counts as Windows-1252. */
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  UTF_32LE,
  UTF_32BE;

  /** The text of a stream that supports {@code mark}, in whichever encoding it has. */
  public static Reader text(InputStream in) throws IOException {
    in.mark(Integer.BYTES);
    Encoding encoding = of(in.readNBytes(Integer.BYTES));
    in.reset();
    return encoding.decode(in, () -> {});
  }

  /** By the byte-order mark, or else by where the zero bytes of ASCII characters lie. */
  static Encoding of(byte[] start) {
    if (start.length < Integer.BYTES) {
      return UTF_8;
    }
    int first = ByteBuffer.wrap(start).getInt();
    if (first == 0xFFFE0000 || (first & 0x00FFFFFF) == 0) {
      return UTF_32LE;
    }
    if (first >>> 16 == 0) {
      return UTF_32BE;
    }
    if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
      return UTF_16LE;
    }
    return first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }

  /**
   * Decodes a stream, less its byte-order mark.
   *
   * @param onWindows1252 called for each byte that had to be read as Windows-1252
   */
  Reader decode(InputStream in, Runnable onWindows1252) throws IOException {
    Charset charset = Charset.forName(name().replace('_', '-'));
    byte[] mark = "\uFEFF".getBytes(charset);
    in.mark(mark.length);
    if (!Arrays.equals(in.readNBytes(mark.length), mark)) {
      in.reset();
    }
    return this == UTF_8
        ? new InputStreamReader(in, new Utf8OrWindows1252(onWindows1252))
        : new InputStreamReader(in, charset);
  }

  /** Decides byte by byte, since a file's first accent may come after a million lines. */
  private static final class Utf8OrWindows1252 extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final Runnable onWindows1252;

    Utf8OrWindows1252(Runnable onWindows1252) {
      super(StandardCharsets.UTF_8, 1, 1);
      this.onWindows1252 = onWindows1252;
      onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      CoderResult result = utf8.decode(in, out, false);
      while (result.isError()) {
        if (!out.hasRemaining()) {
          return CoderResult.OVERFLOW;
        }
        out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        onWindows1252.run();
        result = utf8.decode(in, out, false);
      }
      return result;
    }
  }
}
