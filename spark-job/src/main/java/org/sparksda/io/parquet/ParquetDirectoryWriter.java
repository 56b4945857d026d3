package org.sparksda.io.parquet;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.util.SerializableConfiguration;
import org.sparksda.io.HadoopPaths;

/**
 * Writes a directory of Parquet part files from Spark tasks. Each task attempt writes a hidden file
 * with a unique name. The driver then renames the files of the attempts that succeeded and deletes
 * the others, so a retried or speculative task does no harm.
 */
public final class ParquetDirectoryWriter implements Serializable {
  private static final String TEMPORARY_PREFIX = ".draft-";

  private final String displayName;
  private final URI directory;
  private final SerializableConfiguration hadoop;

  /** {@code displayName} is what messages call the directory. */
  public ParquetDirectoryWriter(String displayName, Path directory, Configuration hadoop) {
    this.displayName = displayName;
    this.directory = directory.toUri();
    this.hadoop = new SerializableConfiguration(hadoop);
  }

  /** Writes one part under a temporary name, and returns that name for {@link #commit}. */
  public String writePart(MessageType schema, Iterator<Group> rows) {
    String name = TEMPORARY_PREFIX + UUID.randomUUID();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new HadoopOutputFile(system(), inside(name)))
            .withType(schema)
            .withConf(new Configuration(hadoop.value()))
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withDictionaryEncoding(false)
            .build()) {
      while (rows.hasNext()) {
        writer.write(rows.next());
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return name;
  }

  /** Renames the temporary files so that they sort in this order, and deletes any others. */
  public void commit(List<String> temporaryNames) {
    try {
      FileSystem system = system();
      for (int part = 0; part < temporaryNames.size(); part++) {
        Path name = inside(String.format(Locale.ROOT, "part-%06d.parquet", part));
        Path temporary = inside(temporaryNames.get(part));
        if (!system.exists(temporary) || !system.rename(temporary, name)) {
          throw new IOException("the driver does not see what an executor wrote there");
        }
      }
      for (FileStatus left : system.listStatus(new Path(directory))) {
        if (left.getPath().getName().startsWith(TEMPORARY_PREFIX)) {
          system.delete(left.getPath(), false);
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private FileSystem system() throws IOException {
    return HadoopPaths.fileSystem(new Path(directory), hadoop.value());
  }

  private Path inside(String name) {
    return new Path(new Path(directory), name);
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        "Could not write " + displayName + ": " + cause.getMessage(), cause);
  }

  private record HadoopOutputFile(FileSystem system, Path path) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) throws IOException {
      return HadoopStreams.wrap(system.create(path));
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) throws IOException {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
