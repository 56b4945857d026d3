package org.sparksda.io.parquet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.Type;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.StoredFile;
import org.sparksda.io.parquet.ParquetFiles.PartFile;
import org.sparksda.io.typed.TypedColumn;
import org.sparksda.io.typed.TypedColumn.Origin;
import org.sparksda.text.Notes;

/**
 * The schema and the row groups of a Parquet data set, from the footers of its files.
 *
 * @param columns those stored in the files, then the partition columns, as in {@code chr=7/}
 */
record ParquetFooters(List<TypedColumn> columns, List<RowGroup> rowGroups) {
  private static final String SPARK_SCHEMA = "org.apache.spark.sql.parquet.row.metadata";

  static ParquetFooters of(List<PartFile> parts, Configuration hadoop) {
    List<TypedColumn> columns = List.of();
    List<RowGroup> rowGroups = new ArrayList<>();
    long position = 0;
    for (PartFile part : parts) {
      try (ParquetFileReader reader =
          open(part.file(), hadoop, new PageDecompressors(part.file().name(), hadoop))) {
        List<TypedColumn> own = columns(reader.getFileMetaData(), part, parts);
        columns = columns.isEmpty() ? own : columns;
        checkSameColumns(columns, parts.get(0), own, part);
        for (int index = 0; index < reader.getRowGroups().size(); index++) {
          long rows = checkedRows(reader.getRowGroups().get(index), reader.getFileMetaData());
          if (rows > 0) {
            rowGroups.add(new RowGroup(part, index, position, rows));
          }
          position += rows;
        }
      } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
        throw unreadable(part.file(), e);
      }
    }
    return new ParquetFooters(columns, rowGroups);
  }

  static ParquetFileReader open(StoredFile file, Configuration hadoop, PageDecompressors codecs)
      throws IOException {
    org.apache.parquet.io.InputFile input =
        new org.apache.parquet.io.InputFile() {
          @Override
          public long getLength() {
            return file.length();
          }

          @Override
          public SeekableInputStream newStream() throws IOException {
            return seekable(file.open(hadoop));
          }

          @Override
          public String toString() {
            return "it"; // Parquet's messages start with this, and ours name the file already
          }
        };
    return ParquetFileReader.open(
        input,
        HadoopReadOptions.builder(hadoop)
            .usePageChecksumVerification(true)
            .withCodecFactory(codecs)
            .build());
  }

  static InputException unreadable(StoredFile file, Throwable failure) {
    return InputFile.damaged(file.name(), "Parquet", failure);
  }

  /** The length of the column's first array that is not empty; 0 if there is none. */
  int firstArrayLength(int column, Configuration hadoop) {
    for (RowGroup group : rowGroups) {
      Iterator<Integer> lengths =
          group.read(columns, new int[] {column}, hadoop, (row, cells) -> cells.length(column));
      while (lengths.hasNext()) {
        int length = lengths.next();
        if (length > 0) {
          return length;
        }
      }
    }
    return 0;
  }

  /** A damaged count would drop rows unnoticed, but each column counts its values too. */
  private static long checkedRows(BlockMetaData group, FileMetaData file) throws IOException {
    long rows = group.getRowCount();
    for (ColumnChunkMetaData column : group.getColumns()) {
      boolean nested = file.getSchema().getMaxRepetitionLevel(column.getPath().toArray()) > 0;
      if (rows < 0 || (nested ? column.getValueCount() < rows : column.getValueCount() != rows)) {
        throw new IOException("its columns do not have the rows that it declares");
      }
    }
    return rows;
  }

  private static SeekableInputStream seekable(FSDataInputStream in) {
    return new DelegatingSeekableInputStream(in) {
      @Override
      public long getPos() throws IOException {
        return in.getPos();
      }

      @Override
      public void seek(long position) throws IOException {
        in.seek(position);
      }
    };
  }

  private static List<TypedColumn> columns(FileMetaData file, PartFile part, List<PartFile> all)
      throws IOException {
    Map<String, JsonNode> metadata = new HashMap<>();
    String spark = file.getKeyValueMetaData().getOrDefault(SPARK_SCHEMA, "{}");
    for (JsonNode field : new ObjectMapper().readTree(spark).path("fields")) {
      metadata.put(field.path("name").asText(), field.path("metadata"));
    }
    List<String> index = new ArrayList<>();
    String pandas = file.getKeyValueMetaData().getOrDefault("pandas", "{}");
    new ObjectMapper()
        .readTree(pandas)
        .path("index_columns")
        .forEach(name -> index.add(name.asText()));
    List<TypedColumn> columns = new ArrayList<>();
    for (Type field : file.getSchema().getFields()) {
      JsonNode own = metadata.get(field.getName());
      List<String> samples = own == null ? List.of() : TypedColumn.samplesIn(own);
      Origin origin = index.contains(field.getName()) ? Origin.INDEX : Origin.DATA;
      columns.add(new TypedColumn(field.getName(), ParquetTypes.kind(field), samples, origin));
    }
    for (String name : part.partition().keySet()) {
      if (!file.getSchema().containsField(name)) {
        boolean whole =
            all.stream().allMatch(p -> p.partition().getOrDefault(name, "").matches("-?\\d{0,18}"));
        columns.add(
            new TypedColumn(
                name,
                whole ? TypedColumn.Kind.WHOLE : TypedColumn.Kind.TEXT,
                List.of(),
                Origin.PARTITION));
      }
    }
    return columns;
  }

  /** Integers match doubles, since pandas writes an integer column as doubles if it has a null. */
  private static void checkSameColumns(
      List<TypedColumn> first, PartFile firstPart, List<TypedColumn> own, PartFile part) {
    for (int k = 0; k < Math.max(first.size(), own.size()); k++) {
      TypedColumn one = k < first.size() ? first.get(k) : null;
      TypedColumn other = k < own.size() ? own.get(k) : null;
      boolean alike =
          one != null
              && other != null
              && one.name().equals(other.name())
              && (one.kind() == other.kind() || (one.isNumber() && other.isNumber()))
              && one.samples().equals(other.samples());
      if (!alike) {
        throw InputException.of(
            "%s and %s differ in column %d (%s). Give every file the same columns, of the same"
                + " types and samples, in the same order.",
            firstPart.file().name(),
            part.file().name(),
            k + 1,
            Notes.shown((k < own.size() ? own : first).get(k).name()));
      }
    }
  }
}
