package org.sparksda.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputFile;
import org.sparksda.io.StoredFile;
import org.sparksda.text.Notes;

/**
 * A range of bytes of a text file that holds whole lines, so that one task can read it alone.
 *
 * @param linesBefore so that a message gives the line in the file
 */
public record TextSplit(StoredFile file, long from, long to, long linesBefore)
    implements Serializable {
  private static final int BUFFER = 1 << 16;

  /**
   * The lines that start in a range of bytes.
   *
   * @param plain whether each is one row: no quote is left open, and no lone CR ends a line
   */
  public record Scan(long from, long to, long lines, boolean plain) implements Serializable {}

  public static TextSplit whole(StoredFile file) {
    return new TextSplit(file, 0, file.length(), 0);
  }

  /** Scans the lines that start at one byte or after it, and before another. */
  public static Scan scan(StoredFile file, long start, long end, Configuration hadoop) {
    try (FSDataInputStream in = file.open(hadoop)) {
      long from = lineStart(in, start, file.length());
      long to = lineStart(in, end, file.length());
      in.seek(from);
      byte[] buffer = new byte[BUFFER];
      long lines = 0;
      boolean plain = true;
      boolean quoted = false;
      byte previous = 0;
      for (long left = to - from; left > 0; left -= BUFFER) {
        int count = (int) Math.min(left, BUFFER);
        in.readFully(buffer, 0, count);
        for (int i = 0; i < count; i++) {
          quoted ^= buffer[i] == '"';
          lines += buffer[i] == '\n' ? 1 : 0;
          plain &= buffer[i] == '\n' ? !quoted : previous != '\r';
          previous = buffer[i];
        }
      }
      return new Scan(from, to, lines, plain);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  /** From the scans of a whole file, in order. If a row may span lines, the file is one split. */
  public static List<TextSplit> of(StoredFile file, List<Scan> scans) {
    if (!scans.stream().allMatch(Scan::plain)) {
      return List.of(whole(file));
    }
    List<TextSplit> splits = new ArrayList<>();
    long lines = 0;
    for (Scan scan : scans) {
      splits.add(new TextSplit(file, scan.from, scan.to, lines));
      lines += scan.lines;
    }
    return splits;
  }

  /** Its rows of the layout's body. Only a whole file may be compressed. */
  public RowReader body(TableLayout layout, Dialect dialect, Configuration hadoop, Notes notes) {
    RowReader rows;
    try {
      rows = dialect.rows(file.name(), open(hadoop), notes);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
    return layout.body(
        new RowReader() {
          @Override
          public @Nullable TextRow next() {
            TextRow row = rows.next();
            if (row != null) {
              row.moveDown(linesBefore);
            }
            return row;
          }

          @Override
          public void close() {
            rows.close();
          }
        });
  }

  private InputStream open(Configuration hadoop) throws IOException {
    FSDataInputStream in = file.open(hadoop);
    if (to - from == file.length()) {
      return InputFile.unpacked(file, in);
    }
    in.seek(from);
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(to - from).get();
  }

  /** Where the first line starts that does not start before the offset. */
  private static long lineStart(FSDataInputStream in, long offset, long length) throws IOException {
    if (offset == 0 || offset >= length) {
      return Math.min(offset, length);
    }
    in.seek(offset - 1);
    int next = in.read();
    while (next >= 0 && next != '\n') {
      next = in.read();
    }
    return in.getPos();
  }
}
