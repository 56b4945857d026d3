package org.sparksda.io.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;

/** Reads the rows of CSV or other delimited text, with FastCSV. */
final class DelimitedRows implements RowReader {
  private final String file;
  private final char separator;
  private final TextRow row = new TextRow();
  private final CsvReader<TextRow> reader;
  private final Iterator<TextRow> records;
  private int previousSize;

  @SuppressWarnings("removal") // nothing else reads a cell like "5" dish, which people do write
  DelimitedRows(String file, Reader text, char separator) {
    this.file = file;
    this.separator = separator;
    reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(InputLimits.CHARACTERS_IN_A_LINE)
            .build(new RowBuilder(), separator == ' ' ? new TabsAsSpaces(text) : text);
    records = reader.iterator();
  }

  @Override
  public @Nullable TextRow next() {
    try {
      while (records.hasNext()) {
        if (records.next().characters() > 0) {
          previousSize = row.size();
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw InputFile.unreadable(file, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : tooLong();
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private InputException tooLong() {
    return InputException.of(
        "%s, line %d is past the limit of %,d characters or %,d fields. Look for a quote that is"
            + " never closed, or put the features in rows.",
        file, row.line(), InputLimits.CHARACTERS_IN_A_LINE, InputLimits.FIELDS_IN_A_LINE);
  }

  /** A stray quote swallows the rows up to the next one, which may leave the width right. */
  private void checkHoldsNoRows(char[] chars, int offset, int length) {
    int separators = 0;
    boolean breaks = false;
    for (int i = offset; i < offset + length; i++) {
      separators += chars[i] == separator ? 1 : 0;
      breaks |= chars[i] == '\n' || chars[i] == '\r';
    }
    if (breaks && separators >= Math.max(previousSize - 1, 1)) {
      throw InputException.of(
          "%s, line %d: the quote that opens field %d is not closed in that row. Close or remove"
              + " it.",
          file, row.line(), row.size() + 1);
    }
  }

  private static final class TabsAsSpaces extends FilterReader {
    TabsAsSpaces(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int count = super.read(chars, offset, length);
      for (int i = offset; i < offset + count; i++) {
        chars[i] = chars[i] == '\t' ? ' ' : chars[i];
      }
      return count;
    }
  }

  private final class RowBuilder extends CsvCallbackHandler<TextRow> {
    @Override
    protected void beginRecord(long line) {
      row.begin(line);
    }

    @Override
    protected void addField(char[] chars, int offset, int length, boolean quoted) {
      if (row.size() == InputLimits.FIELDS_IN_A_LINE
          || row.characters() + length > InputLimits.CHARACTERS_IN_A_LINE) {
        throw tooLong();
      }
      if (quoted) {
        checkHoldsNoRows(chars, offset, length);
      }
      if (length > 0 || quoted || separator != ' ') {
        row.add(chars, offset, length);
      }
    }

    @Override
    protected TextRow buildRecord() {
      return row;
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return row.size();
    }

    @Override
    protected void setComment(char[] chars, int offset, int length) {}

    @Override
    protected void setEmpty() {}
  }
}
