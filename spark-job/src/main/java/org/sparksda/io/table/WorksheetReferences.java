package org.sparksda.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks the two references in a worksheet that the workbook library trusts: a cell's column, and
 * the place of its text among the shared strings. It pads a list up to either, however far that is,
 * and takes a string past the end for an empty cell.
 */
final class WorksheetReferences {
  /** Excel's last column is XFD. */
  private static final int LETTERS_OF_A_COLUMN = 3;

  private WorksheetReferences() {}

  static void check(ZipFile workbook) throws IOException {
    try {
      long strings = Long.MAX_VALUE;
      for (ZipArchiveEntry part : parts(workbook, "(?i).*sharedStrings\\d*\\.xml")) {
        try (InputStream in = workbook.getInputStream(part)) {
          strings = countStrings(xml(in));
        }
      }
      for (ZipArchiveEntry part : parts(workbook, ".*worksheets/[^/]*\\.xml")) {
        try (InputStream in = workbook.getInputStream(part)) {
          checkCells(xml(in), strings);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static long countStrings(XMLStreamReader xml) throws XMLStreamException {
    long count = 0;
    while (nextElement(xml)) {
      count += xml.getLocalName().equals("si") ? 1 : 0;
    }
    return count;
  }

  /** A cell with a shared string is written as {@code <c r="B7" t="s"><v>12</v></c>}. */
  private static void checkCells(XMLStreamReader xml, long strings) throws XMLStreamException {
    boolean shared = false;
    while (nextElement(xml)) {
      if (xml.getLocalName().equals("c")) {
        shared = "s".equals(xml.getAttributeValue(null, "t"));
        String address = xml.getAttributeValue(null, "r");
        if (address != null && !hasColumnInRange(address)) {
          throw new XMLStreamException("no worksheet has the cell " + address);
        }
      } else if (shared && xml.getLocalName().equals("v")) {
        String place = xml.getElementText().strip();
        if (!place.isEmpty() && Long.parseLong(place) >= strings) {
          throw new XMLStreamException("a cell has a text that the workbook lacks");
        }
      }
    }
  }

  private static boolean hasColumnInRange(String address) {
    int letters = 0;
    for (int i = 0; i < address.length(); i++) {
      char c = address.charAt(i);
      if ((c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z')) {
        letters++;
      } else if (c != '$' && (c < '0' || c > '9')) {
        return false;
      }
    }
    return letters <= LETTERS_OF_A_COLUMN;
  }

  private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(in);
  }

  private static List<ZipArchiveEntry> parts(ZipFile workbook, String names) {
    return Collections.list(workbook.getEntries()).stream()
        .filter(part -> part.getName().matches(names))
        .toList();
  }
}
