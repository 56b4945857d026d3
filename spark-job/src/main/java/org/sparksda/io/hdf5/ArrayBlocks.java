package org.sparksda.io.hdf5;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import java.nio.ByteBuffer;
import java.util.Map;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;

/**
 * A vector or a matrix as a grid of equal blocks, each with its elements row by row. A vector is a
 * matrix of one column. The blocks are the dataset's chunks if it has any, and else runs of rows.
 *
 * @param rows of one block
 * @param columns of one block
 */
record ArrayBlocks(long rows, long columns, BlockReader reader) {
  private static final int BYTES_IN_A_RUN = 1 << 18;

  /** A chunk is held as it is stored, and before and after a filter. */
  private static final int COPIES_OF_A_CHUNK = 3;

  /** Reads the block that starts at a row and a column of the array. */
  @FunctionalInterface
  interface BlockReader {
    ByteBuffer read(long row, long column);
  }

  /** Refuses a dataset whose values are not all in the file, before any of them is read. */
  static ArrayBlocks of(Hdf5Storage storage, String path, DatasetBase dataset) {
    long[] shape = dataset.getDimensionsAsLong();
    long rows = shape[0];
    long columns = shape.length == 1 ? 1 : shape[1];
    if (dataset instanceof ChunkedDataset chunked) {
      int[] chunk = chunked.getChunkDimensions();
      return ofChunks(storage, path, dataset, chunk[0], shape.length == 1 ? 1 : chunk[1]);
    }
    if (!(dataset instanceof ContiguousDataset contiguous)) {
      return new ArrayBlocks(rows, columns, (row, column) -> dataset.getDataBuffer().slice());
    }
    long start = contiguous.getDataAddress();
    long rowBytes = Math.multiplyExact(columns, dataset.getDataType().getSize());
    if (rows > 0 && !storage.holds(start, Math.multiplyExact(rows, rowBytes))) {
      throw incomplete(storage, path);
    }
    long run = Math.max(1, BYTES_IN_A_RUN / rowBytes);
    return new ArrayBlocks(
        run,
        columns,
        (row, column) ->
            storage.read(start + row * rowBytes, Math.min(run, rows - row) * rowBytes));
  }

  private static ArrayBlocks ofChunks(
      Hdf5Storage storage, String path, DatasetBase dataset, long rows, long columns) {
    long bytes = Math.multiplyExact(rows * columns, dataset.getDataType().getSize());
    InputLimits.checkCount(
        storage.fileName(), bytes, InputLimits.BYTES_IN_A_CHUNK, "bytes in one chunk of " + path);
    InputLimits.checkMemory(storage.fileName(), COPIES_OF_A_CHUNK * bytes);
    long[] shape = dataset.getDimensionsAsLong();
    long across = shape.length == 1 ? 1 : (shape[1] + columns - 1) / columns;
    long needed = Math.multiplyExact((shape[0] + rows - 1) / rows, across);
    if (needed > storage.size()) {
      throw incomplete(storage, path);
    }
    Map<ChunkOffset, Chunk> chunks = chunksOf(storage, dataset);
    long storedBytes = chunks.values().stream().mapToLong(Chunk::getSize).sum();
    if (chunks.size() < needed || storedBytes > storage.size()) {
      throw incomplete(storage, path);
    }
    ChunkFilters filters = new ChunkFilters(storage, path, dataset.getHeader(), (int) bytes);
    return new ArrayBlocks(
        rows,
        columns,
        (row, column) -> {
          long[] start = shape.length == 1 ? new long[] {row} : new long[] {row, column};
          Chunk chunk = chunks.get(new ChunkOffset(start));
          if (chunk == null) {
            throw incomplete(storage, path);
          }
          return filters.decode(chunk);
        });
  }

  /** jHDF shows its index of chunks only to subclasses, of which it has one for each layout. */
  private static Map<ChunkOffset, Chunk> chunksOf(Hdf5Storage storage, DatasetBase of) {
    if (of instanceof ChunkedDatasetV3) {
      return new ChunkedDatasetV3(
          storage, of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
        final Map<ChunkOffset, Chunk> chunks = getChunkLookup();
      }.chunks;
    }
    return new ChunkedDatasetV4(
        storage, of.getAddress(), of.getName(), of.getParent(), of.getHeader()) {
      final Map<ChunkOffset, Chunk> chunks = getChunkLookup();
    }.chunks;
  }

  private static InputException incomplete(Hdf5Storage storage, String path) {
    return storage.malformed(path, "declares more values than the file holds");
  }
}
