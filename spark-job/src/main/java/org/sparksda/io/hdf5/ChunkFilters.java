package org.sparksda.io.hdf5;

import com.github.luben.zstd.Zstd;
import com.ning.compress.lzf.LZFException;
import com.ning.compress.lzf.util.ChunkDecoderFactory;
import io.jhdf.ObjectHeader;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.sparksda.base.InputException;
import org.sparksda.text.Notes;

/** Undoes the compression and other filters of a dataset's chunks, within a chunk's own size. */
final class ChunkFilters {
  // The numbers under which the HDF Group has registered the filters.
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER_32 = 3;
  private static final int LZF = 32_000;
  private static final int ZSTANDARD = 32_015;

  private static final int FLETCHER_MODULUS = 65_535;

  private final Hdf5Storage storage;
  private final String path;
  private final List<FilterInfo> filters;
  private final int chunkBytes;

  ChunkFilters(Hdf5Storage storage, String path, ObjectHeader dataset, int chunkBytes) {
    this.storage = storage;
    this.path = path;
    this.chunkBytes = chunkBytes;
    filters =
        dataset.getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(pipeline -> pipeline.getFilters().stream())
            .toList();
  }

  /** A chunk's mask marks the filters that its writer skipped, as when it would not shrink. */
  ByteBuffer decode(Chunk chunk) {
    byte[] bytes = storage.read(chunk.getAddress(), chunk.getSize()).array();
    try {
      for (int k = filters.size() - 1; k >= 0; k--) {
        bytes = chunk.getFilterMask().get(k) ? bytes : undo(k, bytes);
      }
    } catch (DataFormatException | LZFException e) {
      throw damaged();
    }
    if (bytes.length != chunkBytes) {
      throw damaged();
    }
    return ByteBuffer.wrap(bytes);
  }

  private byte[] undo(int place, byte[] bytes) throws DataFormatException, LZFException {
    FilterInfo filter = filters.get(place);
    boolean holdsChecksum =
        filters.subList(0, place).stream().anyMatch(earlier -> earlier.getId() == FLETCHER_32);
    int size = chunkBytes + (holdsChecksum ? Integer.BYTES : 0);
    return switch (filter.getId()) {
      case DEFLATE -> inflate(bytes, size);
      case SHUFFLE -> unshuffle(bytes, filter.getData());
      case FLETCHER_32 -> withoutChecksum(bytes);
      case LZF -> {
        byte[] plain = new byte[size];
        ChunkDecoderFactory.safeInstance().decodeChunk(bytes, 0, plain, 0, size);
        yield plain;
      }
      case ZSTANDARD -> Zstd.decompress(bytes, size);
      default ->
          throw InputException.of(
              "%s: %s is stored with HDF5's filter %d (%s), which is not read. Write the file again"
                  + " with gzip, as in write_h5ad(..., compression=\"gzip\").",
              storage.fileName(), Notes.shown(path), filter.getId(), Notes.shown(filter.getName()));
    };
  }

  private byte[] inflate(byte[] bytes, int size) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(bytes);
      byte[] plain = new byte[size];
      // The second call reaches the stream's checksum, if the first stopped at a full buffer.
      if (inflater.inflate(plain) < size
          || inflater.inflate(new byte[1]) > 0
          || !inflater.finished()) {
        throw damaged();
      }
      return plain;
    } finally {
      inflater.end();
    }
  }

  private byte[] unshuffle(byte[] bytes, int[] elementSize) {
    if (elementSize[0] < 1 || elementSize[0] > chunkBytes) {
      throw damaged();
    }
    return new ByteShuffleFilter().decode(bytes, elementSize);
  }

  /** Fletcher's two running sums are over big-endian 16-bit words, and follow the data. */
  private byte[] withoutChecksum(byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      int low = i + 1 < length ? Byte.toUnsignedInt(bytes[i + 1]) : 0;
      sum = (sum + (Byte.toUnsignedInt(bytes[i]) << Byte.SIZE) + low) % FLETCHER_MODULUS;
      sumOfSums = (sumOfSums + sum) % FLETCHER_MODULUS;
    }
    ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(length);
    if (stored.getChar() % FLETCHER_MODULUS != sum
        || stored.getChar() % FLETCHER_MODULUS != sumOfSums) {
      throw damaged();
    }
    return Arrays.copyOf(bytes, length);
  }

  private InputException damaged() {
    return storage.malformed(path, "has a chunk that cannot be unpacked");
  }
}
