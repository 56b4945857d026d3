package org.sparksda.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.io.InputFile;
import org.sparksda.io.InputLimits;
import org.sparksda.text.Notes;

/** One worksheet of an .xlsx file. A formula counts as the value that was saved with it. */
final class Workbook {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

  /** A day or a year, once the quoted and bracketed parts of a number format are gone. */
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^\"\\[\\\\]*(d|yy|mmm).*");

  private static final Pattern LOCALE_PREFIX = Pattern.compile("^\\[\\$-[^]]*]");

  /** The packed bytes are held twice, and the shared strings as objects. */
  private static final int COPIES_IN_MEMORY = 4;

  private final String file;
  private final byte[] packed;
  private final int worksheet;

  private Workbook(String file, byte[] packed, int worksheet) {
    this.file = file;
    this.packed = packed;
    this.worksheet = worksheet;
  }

  /** The named worksheet, or else the first that is not hidden. */
  static Workbook of(InputFile file, @Nullable String worksheet, Notes notes) {
    try (InputStream in = file.open()) {
      long room = Runtime.getRuntime().maxMemory() / COPIES_IN_MEMORY;
      byte[] packed = in.readNBytes((int) Math.min(room, InputLimits.UNPACKED_WORKBOOK_BYTES + 1));
      InputLimits.checkMemory(file.name(), (long) COPIES_IN_MEMORY * packed.length);
      checkUnpackedSize(file.name(), packed);
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(packed))) {
        Sheet chosen = choose(file.name(), book.getSheets().toList(), worksheet, notes);
        return new Workbook(file.name(), packed, chosen.getIndex());
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(file.name(), e);
    }
  }

  RowReader rows() {
    try {
      return new SheetRows(new ReadableWorkbook(new ByteArrayInputStream(packed), WITH_FORMATS));
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
  }

  private static Sheet choose(String file, List<Sheet> sheets, @Nullable String name, Notes notes) {
    List<Sheet> visible =
        sheets.stream().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    String names = Notes.all(visible.stream().map(Sheet::getName).toList());
    if (name != null) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () -> InputException.of("%s has no worksheet %s. It has: %s.", file, name, names));
    }
    if (visible.size() > 1) {
      notes.warn(
          "%s has several worksheets (%s), and the first was read. --data-worksheet and"
              + " --samples-worksheet choose another.",
          file, names);
    }
    return (visible.isEmpty() ? sheets : visible).get(0);
  }

  /** Goes by the sizes that the archive declares, and then holds each part to its word. */
  private static void checkUnpackedSize(String file, byte[] packed) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(packed).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw InputException.of(
            "%s is a zip archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx.",
            file);
      }
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      long total = 0;
      for (ZipArchiveEntry part : parts) {
        total += part.getSize();
        InputLimits.checkCount(
            file, total, InputLimits.UNPACKED_WORKBOOK_BYTES, "bytes when unpacked");
        if (!part.getName().contains("worksheets/")) { // only worksheets are streamed
          InputLimits.checkMemory(file, COPIES_IN_MEMORY * part.getSize());
        }
      }
      for (ZipArchiveEntry part : parts) {
        checkWhole(zip, part);
      }
      WorksheetReferences.check(zip);
    }
  }

  private static void checkWhole(ZipFile zip, ZipArchiveEntry part) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
      in.skipNBytes(part.getSize());
      if (in.read() >= 0 || in.getChecksum().getValue() != part.getCrc()) {
        throw new IOException(part.getName() + " is not as the archive declares it");
      }
    }
  }

  private static InputException damaged(String file, Exception failure) {
    return InputFile.damaged(file, "an .xlsx workbook", failure);
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.NUMBER && isDate(cell.getDataFormatString())) {
      return cell.asDate().toLocalDate().toString();
    }
    if (cell.getValue() instanceof BigDecimal number) {
      BigDecimal bare = number.stripTrailingZeros(); // the sample 1005 may be saved as 1005.0
      return Math.abs(bare.scale()) < 20 ? bare.toPlainString() : bare.toString();
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText();
    if (cell.getFormula() != null && cell.getRawValue() == null) {
      return "=" + cell.getFormula(); // never calculated, which is not the same as missing
    }
    return text == null ? "" : text;
  }

  private static boolean isDate(@Nullable String format) {
    return format != null
        && !format.equals("General")
        && DATE_FORMAT.matcher(LOCALE_PREFIX.matcher(format).replaceFirst("")).matches();
  }

  private final class SheetRows implements RowReader {
    private final ReadableWorkbook book;
    private final Iterator<org.dhatim.fastexcel.reader.Row> source;
    private final TextRow row = new TextRow();

    SheetRows(ReadableWorkbook book) throws IOException {
      this.book = book;
      source = book.getSheet(worksheet).orElseThrow().openStream().iterator();
    }

    @Override
    public @Nullable TextRow next() {
      try {
        while (source.hasNext()) {
          org.dhatim.fastexcel.reader.Row cells = source.next();
          row.begin(cells.getRowNum());
          for (Cell cell : cells) {
            char[] text = text(cell).toCharArray();
            row.add(text, 0, text.length);
          }
          if (row.characters() > 0) {
            return row;
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw damaged(file, e);
      }
    }

    @Override
    public void close() {
      try {
        book.close();
      } catch (IOException e) {
        throw damaged(file, e);
      }
    }
  }
}
