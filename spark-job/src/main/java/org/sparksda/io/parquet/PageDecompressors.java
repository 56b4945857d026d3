package org.sparksda.io.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopCodecs;
import org.brotli.dec.BrotliInputStream;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.xerial.snappy.Snappy;

/**
 * Parquet's own decompressors, with Brotli added, and with a page's declared size checked before it
 * is allocated.
 *
 * <p>Closing a file releases nothing here. Its pages are unpacked after that, as rows are read, and
 * a decompressor that had gone back to Hadoop's pool might by then be in use by another task.
 */
final class PageDecompressors implements CompressionCodecFactory {
  /** A page is held in the codec's buffer, and as the bytes that are decoded. */
  private static final int COPIES_OF_A_PAGE = 2;

  private final String file;
  private final CompressionCodecFactory standard;
  private long largestPage;

  PageDecompressors(String file, Configuration hadoop) {
    this.file = file;
    standard = HadoopCodecs.newFactory(hadoop, 0);
  }

  /** No page may unpack to more bytes than this. */
  void limitPagesTo(long bytes) {
    largestPage = bytes;
  }

  /** Returns the decompressors to Hadoop's pool, once the last page has been read. */
  void finish() {
    standard.release();
  }

  @Override
  public void release() {}

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("only for reading");
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    if (codec == CompressionCodecName.LZO) {
      throw InputException.of(
          "%s is Parquet compressed with LZO, which is not read. Write it with Snappy or Zstandard.",
          file);
    }
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        if (size < 0 || size > largestPage) {
          throw new IOException("a page declares more bytes than its column has");
        }
        InputLimits.checkMemory(file, (long) COPIES_OF_A_PAGE * size);
        return switch (codec) {
          case SNAPPY -> snappy(page, size);
          case BROTLI -> brotli(page, size);
          default -> standard.getDecompressor(codec).decompress(page, size);
        };
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) {
        throw new UnsupportedOperationException("pages are read on the heap");
      }

      @Override
      public void release() {}
    };
  }

  /** Snappy's stream declares the size once more, and Parquet's own codec would trust that. */
  private static BytesInput snappy(BytesInput page, int size) throws IOException {
    if (size == 0) {
      return BytesInput.empty();
    }
    byte[] packed = page.toInputStream().readAllBytes();
    if (Snappy.uncompressedLength(packed) != size) {
      throw new IOException("a page does not have the size that it declares");
    }
    return BytesInput.from(Snappy.uncompress(packed));
  }

  private static BytesInput brotli(BytesInput page, int size) throws IOException {
    try (InputStream in = new BrotliInputStream(page.toInputStream())) {
      byte[] bytes = in.readNBytes(size);
      if (bytes.length < size) {
        throw new EOFException("a page is shorter than it declares");
      }
      return BytesInput.from(bytes);
    }
  }
}
