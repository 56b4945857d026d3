package org.sparksda.io.parquet;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputLimits;
import org.sparksda.io.typed.TypedCells;
import org.sparksda.io.typed.TypedColumn;
import org.sparksda.io.typed.TypedLayout;
import org.sparksda.store.FeatureRow;

/**
 * One row group of a Parquet file: the smallest run of rows that a task can read alone.
 *
 * @param index its place in the file
 * @param position the place of its first row in the whole data set
 */
public record RowGroup(ParquetFiles.PartFile part, int index, long position, long rows)
    implements Serializable {
  /** Its features, on the samples at the given places. No other sample's column is read. */
  public Iterator<FeatureRow> features(TypedLayout layout, int[] samples, Configuration hadoop) {
    return read(
        layout.columns(),
        layout.needed(samples),
        hadoop,
        (row, cells) -> layout.row(row, cells, samples));
  }

  /** The stored bytes are fetched at once, so nothing stays open, and are decoded row by row. */
  <T> Iterator<T> read(
      List<TypedColumn> columns,
      int[] needed,
      Configuration hadoop,
      BiFunction<Long, TypedCells, T> parse) {
    RecordReader<TypedCells> records;
    PageDecompressors codecs = new PageDecompressors(part.file().name(), hadoop);
    try (ParquetFileReader reader = ParquetFooters.open(part.file(), hadoop, codecs)) {
      MessageType stored = reader.getFileMetaData().getSchema();
      RowMaterializer materializer = new RowMaterializer(stored, columns, needed);
      codecs.limitPagesTo(checkedSizes(reader.getRowGroups().get(index), materializer.projection));
      reader.setRequestedSchema(materializer.projection);
      records =
          new ColumnIOFactory(reader.getFileMetaData().getCreatedBy())
              .getColumnIO(materializer.projection, stored)
              .getRecordReader(reader.readRowGroup(index), materializer);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw ParquetFooters.unreadable(part.file(), e);
    }
    return new Iterator<>() {
      private long next = position;

      @Override
      public boolean hasNext() {
        return next < position + rows;
      }

      @Override
      public T next() {
        try {
          T row = parse.apply(next++, records.read());
          if (!hasNext()) {
            codecs.finish();
          }
          return row;
        } catch (RuntimeException | OutOfMemoryError e) {
          throw ParquetFooters.unreadable(part.file(), e);
        }
      }
    };
  }

  /** Checks the columns that will be fetched, and returns the largest one's size when unpacked. */
  private long checkedSizes(BlockMetaData group, MessageType projection) throws IOException {
    long stored = 0;
    long largest = 0;
    for (ColumnChunkMetaData column : group.getColumns()) {
      if (projection.containsField(column.getPath().toArray()[0])) {
        long size = column.getTotalSize();
        if (size < 0 || size > part.file().length() - stored) {
          throw new IOException("a column does not have the size that it declares");
        }
        stored += size;
        largest = Math.max(largest, column.getTotalUncompressedSize());
      }
    }
    InputLimits.checkMemory(part.file().name(), stored);
    return largest;
  }

  /** Presents the current row as cells, and reuses the same converters for every row. */
  private final class RowMaterializer extends RecordMaterializer<TypedCells> implements TypedCells {
    private final MessageType projection;
    private final List<TypedColumn> columns;
    private final ColumnConverter[] byColumn;
    private final List<ColumnConverter> projected = new ArrayList<>();

    RowMaterializer(MessageType stored, List<TypedColumn> columns, int[] needed) {
      this.columns = columns;
      byColumn = new ColumnConverter[stored.getFieldCount()];
      List<Type> fields = new ArrayList<>();
      for (int column : needed) {
        if (column < byColumn.length) {
          fields.add(stored.getType(column));
          byColumn[column] = ColumnConverter.of(stored.getType(column));
          projected.add(byColumn[column]);
        }
      }
      projection = new MessageType(stored.getName(), fields);
    }

    @Override
    public String text(int column) {
      return column < byColumn.length
          ? ((ColumnConverter.ScalarConverter) byColumn[column]).text()
          : part.partition().getOrDefault(columns.get(column).name(), "");
    }

    @Override
    public double number(int column) {
      return ((ColumnConverter.ScalarConverter) byColumn[column]).number();
    }

    @Override
    public double @Nullable [] array(int column) {
      return ((ColumnConverter.ArrayConverter) byColumn[column]).array();
    }

    @Override
    public TypedCells getCurrentRecord() {
      return this;
    }

    @Override
    public GroupConverter getRootConverter() {
      return new GroupConverter() {
        @Override
        public Converter getConverter(int field) {
          return projected.get(field).converter();
        }

        @Override
        public void start() {
          projected.forEach(ColumnConverter::clear);
        }

        @Override
        public void end() {}
      };
    }
  }
}
