package org.sparksda.io.parquet;

import io.jhdf.object.datatype.FloatingPoint;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.InputLimits;

/**
 * Holds one column's value in the row that Parquet's record reader has just decoded. The reader
 * makes no call for a null, so the value is cleared before each row.
 */
interface ColumnConverter {
  Converter converter();

  void clear();

  static ColumnConverter of(Type field) {
    if (field.isPrimitive()) {
      return new ScalarConverter(field.asPrimitiveType());
    }
    GroupType group = field.asGroupType();
    return ParquetTypes.isVector(field) ? new VectorConverter(group) : new ListConverter(group);
  }

  /** A column with one number or text in each row. */
  class ScalarConverter extends PrimitiveConverter implements ColumnConverter {
    private final PrimitiveType type;
    private final boolean plainNumber;
    private final boolean halfPrecision;
    private boolean present;
    private double real;
    private long whole;
    private Binary bytes = Binary.EMPTY;

    ScalarConverter(PrimitiveType type) {
      this.type = type;
      LogicalTypeAnnotation logicalType = type.getLogicalTypeAnnotation();
      halfPrecision = ParquetTypes.isHalfPrecision(type);
      plainNumber =
          halfPrecision
              || logicalType == null
              || (logicalType instanceof IntLogicalTypeAnnotation i && i.isSigned());
    }

    double number() {
      if (!present) {
        return Double.NaN;
      }
      return plainNumber ? real : Double.parseDouble(text());
    }

    String text() {
      if (!present) {
        return "";
      }
      if (halfPrecision) {
        return Float.toString((float) real);
      }
      return switch (type.getPrimitiveTypeName()) {
        case DOUBLE -> Double.toString(real);
        case FLOAT -> Float.toString((float) real);
        case BOOLEAN -> Boolean.toString(whole != 0);
        case INT32 -> type.stringifier().stringify((int) whole);
        case INT64 -> type.stringifier().stringify(whole);
        case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 ->
            type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation
                ? type.stringifier().stringify(bytes)
                : bytes.toStringUsingUTF8();
      };
    }

    void received() {
      present = true;
    }

    @Override
    public Converter converter() {
      return this;
    }

    @Override
    public void clear() {
      present = false;
    }

    @Override
    public void addDouble(double value) {
      real = value;
      received();
    }

    @Override
    public void addFloat(float value) {
      addDouble(value);
    }

    @Override
    public void addLong(long value) {
      whole = value;
      addDouble((double) value);
    }

    @Override
    public void addInt(int value) {
      addLong(value);
    }

    @Override
    public void addBoolean(boolean value) {
      addLong(value ? 1 : 0);
    }

    @Override
    public void addBinary(Binary value) {
      bytes = value;
      if (halfPrecision) {
        real =
            FloatingPoint.toFloat(value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN).getShort());
      }
      received();
    }
  }

  /** A column with many numbers in each row: a list, or an MLlib vector. */
  abstract class ArrayConverter extends GroupConverter implements ColumnConverter {
    private boolean present;

    abstract double[] values();

    /** An array has an entry for each sample, or else for each feature. */
    static void checkLength(double entries) {
      if (entries > InputLimits.FEATURES || !InputLimits.fitsAsMatrix((long) entries, 3)) {
        throw new IllegalArgumentException("an array has too many entries to hold");
      }
    }

    double @Nullable [] array() {
      return present ? values() : null;
    }

    @Override
    public Converter converter() {
      return this;
    }

    @Override
    public void clear() {
      present = false;
    }

    @Override
    public void end() {
      present = true;
    }
  }

  /** A list of numbers, in which a null is NaN. */
  final class ListConverter extends ArrayConverter {
    private final Converter repeated;
    private double[] values = new double[16];
    private int size;

    ListConverter(GroupType list) {
      PrimitiveType element = ParquetTypes.element(list).asPrimitiveType();
      repeated =
          list.getType(0).isPrimitive()
              ? unwrappedElements(element)
              : wrappedElements(new ScalarConverter(element));
    }

    @Override
    double[] values() {
      return Arrays.copyOf(values, size);
    }

    @Override
    public Converter getConverter(int field) {
      return repeated;
    }

    @Override
    public void start() {
      size = 0;
    }

    private void add(double value) {
      if (size == values.length) {
        checkLength(size);
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
    }

    private Converter unwrappedElements(PrimitiveType element) {
      return new ScalarConverter(element) {
        @Override
        void received() {
          super.received();
          add(number());
        }
      };
    }

    private Converter wrappedElements(ScalarConverter element) {
      return new GroupConverter() {
        @Override
        public Converter getConverter(int field) {
          return element;
        }

        @Override
        public void start() {
          element.clear();
        }

        @Override
        public void end() {
          add(element.number());
        }
      };
    }
  }

  /** An MLlib vector: of type 1 if it is dense, and of type 0, with indices, if it is sparse. */
  final class VectorConverter extends ArrayConverter {
    private final ScalarConverter type;
    private final ScalarConverter size;
    private final ListConverter indices;
    private final ListConverter values;
    private final Converter[] fields;

    VectorConverter(GroupType vector) {
      type = new ScalarConverter(vector.getType(0).asPrimitiveType());
      size = new ScalarConverter(vector.getType(1).asPrimitiveType());
      indices = new ListConverter(vector.getType(2).asGroupType());
      values = new ListConverter(vector.getType(3).asGroupType());
      fields = new Converter[] {type, size, indices, values};
    }

    @Override
    double[] values() {
      double[] stored = values.values();
      if (type.number() == 1) {
        return stored;
      }
      checkLength(size.number());
      double[] dense = new double[(int) size.number()];
      double[] places = indices.values();
      for (int k = 0; k < places.length; k++) {
        dense[(int) places[k]] = stored[k];
      }
      return dense;
    }

    @Override
    public Converter getConverter(int field) {
      return fields[field];
    }

    @Override
    public void start() {
      indices.start();
      values.start();
    }
  }
}
