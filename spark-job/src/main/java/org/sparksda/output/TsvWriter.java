package org.sparksda.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Writes tab-separated UTF-8, quoting a field only if it must. {@link TableCells} makes the fields.
 */
public final class TsvWriter implements Closeable {
  private final CsvWriter writer;

  public TsvWriter(OutputStream out) {
    writer =
        CsvWriter.builder().fieldSeparator('\t').lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
  }

  public void row(String... fields) {
    writer.writeRecord(fields);
  }

  public void row(List<String> fields) {
    writer.writeRecord(fields);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
