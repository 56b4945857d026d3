package org.sparksda.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON that can stand inside a script element, and whose size can be known beforehand. It feeds
 * Jackson's generator itself, since the data binding takes a cold JVM longer than the whole report.
 */
final class PageJson {
  private static final int DIGITS = 6;
  private static final int BYTES_OF_AN_ESCAPE = 6;

  /** Two quotes and a comma. */
  static final int BYTES_AROUND_TEXT = 3;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().characterEscapes(new NoTags()).build();

  private final JsonGenerator json;
  private final Map<Class<?>, List<Method>> accessors = new HashMap<>();
  private final StringBuilder number = new StringBuilder();

  /** Records of one class, written as arrays under one list of keys. The scripts call rowsOf. */
  record Rows(List<? extends Record> records) {}

  private PageJson(JsonGenerator json) {
    this.json = json;
  }

  /** Of records, lists, maps, arrays, texts, numbers and constants. */
  static byte[] of(@Nullable Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      new PageJson(json).write(value);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("The report's data could not be written", e);
    }
    return out.toByteArray();
  }

  /** At least as many bytes as the text takes in JSON, without its quotes. */
  static int bytes(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      bytes += bytes(text.charAt(i));
    }
    return bytes;
  }

  /** The text, cut with an ellipsis where it would take more than so many bytes. */
  static String clip(String text, int mostBytes) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      bytes += bytes(text.charAt(i));
      if (bytes > mostBytes) {
        return text.substring(0, i > 0 && Character.isLowSurrogate(text.charAt(i)) ? i - 1 : i)
            + "…";
      }
    }
    return text;
  }

  private static int bytes(char c) {
    if (c < ' ' || c == '<' || Character.isSurrogate(c)) {
      return BYTES_OF_AN_ESCAPE;
    }
    if (c >= 0x80) {
      return 3;
    }
    return c == '"' || c == '\\' ? 2 : 1;
  }

  private void write(@Nullable Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Double real) {
      writeShort(real);
    } else if (value instanceof String text) {
      json.writeString(text);
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else if (value instanceof int[] counts) {
      json.writeArray(counts, 0, counts.length);
    } else if (value instanceof double[] reals) {
      writeReals(reals);
    } else if (value instanceof Object[] items) {
      writeItems(Arrays.asList(items));
    } else if (value instanceof List<?> items) {
      writeItems(items);
    } else if (value instanceof Map<?, ?> entries) {
      writeEntries(entries);
    } else if (value instanceof Rows rows) {
      writeRows(rows.records);
    } else if (value instanceof Record record) {
      writeRecord(record);
    } else {
      json.writeObject(value); // null, a flag or a whole number; it refuses anything else
    }
  }

  private void writeReals(double[] reals) throws IOException {
    json.writeStartArray();
    for (double real : reals) {
      writeShort(real);
    }
    json.writeEndArray();
  }

  private void writeItems(List<?> items) throws IOException, ReflectiveOperationException {
    json.writeStartArray();
    for (Object item : items) {
      write(item);
    }
    json.writeEndArray();
  }

  private void writeEntries(Map<?, ?> entries) throws IOException, ReflectiveOperationException {
    json.writeStartObject();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      json.writeFieldName(entry.getKey().toString());
      write(entry.getValue());
    }
    json.writeEndObject();
  }

  private void writeRecord(Record record) throws IOException, ReflectiveOperationException {
    json.writeStartObject();
    for (Method accessor : accessorsOf(record)) {
      json.writeFieldName(accessor.getName());
      write(accessor.invoke(record));
    }
    json.writeEndObject();
  }

  /** An array of the keys, and then one of each record's values. */
  private void writeRows(List<? extends Record> records)
      throws IOException, ReflectiveOperationException {
    List<Method> columns = records.isEmpty() ? List.of() : accessorsOf(records.get(0));
    json.writeStartArray();
    writeItems(columns.stream().map(Method::getName).toList());
    for (Record record : records) {
      json.writeStartArray();
      for (Method column : columns) {
        write(column.invoke(record));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private List<Method> accessorsOf(Record record) {
    return accessors.computeIfAbsent(record.getClass(), PageJson::findAccessors);
  }

  private static List<Method> findAccessors(Class<?> type) {
    List<Method> found = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      found.add(accessor);
    }
    return found;
  }

  /** 0.25 as 25e-2, which a cold JVM writes far sooner than a rounded decimal. NaN is null. */
  private void writeShort(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (Math.abs(value) < Double.MIN_NORMAL) {
      json.writeNumber(0);
    } else {
      int exponent = (int) Math.floor(Math.log10(Math.abs(value))) - (DIGITS - 1);
      long digits = Math.round(value / Math.pow(10, exponent));
      for (; digits % 10 == 0; digits /= 10) {
        exponent++;
      }
      number.setLength(0);
      number.append(digits);
      json.writeNumber((exponent == 0 ? number : number.append('e').append(exponent)).toString());
    }
  }

  /** Without a {@code <}, no text can end the element or open a comment in it. */
  private static final class NoTags extends CharacterEscapes {
    private final int[] codes = standardAsciiEscapesForJSON();

    NoTags() {
      codes['<'] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
