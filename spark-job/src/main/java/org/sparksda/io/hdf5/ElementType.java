package org.sparksda.io.hdf5;

import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/**
 * How one element of an HDF5 array is stored.
 *
 * @param size in bytes
 */
record ElementType(Kind kind, int size, boolean bigEndian) implements Serializable {
  /** h5py stores a boolean as an enumeration of these. */
  private static final Map<Integer, String> BOOLEANS = Map.of(0, "FALSE", 1, "TRUE");

  enum Kind {
    SIGNED,
    UNSIGNED,
    FLOAT,
    BOOLEAN,
    /** Padded with zero bytes to the element's size. */
    FIXED_TEXT,
    /** The element points to the text, in one of the file's global heaps. */
    VARIABLE_TEXT,
    OTHER
  }

  static ElementType of(DataType type) {
    int size = type.getSize();
    boolean word = size == 1 || size == 2 || size == 4 || size == 8;
    if (type instanceof FixedPoint whole && word) {
      Kind kind = whole.isSigned() ? Kind.SIGNED : Kind.UNSIGNED;
      return new ElementType(kind, size, whole.getByteOrder() == ByteOrder.BIG_ENDIAN);
    }
    if (type instanceof FloatingPoint real && word && size > 1) {
      return new ElementType(Kind.FLOAT, size, real.getByteOrder() == ByteOrder.BIG_ENDIAN);
    }
    if (type instanceof EnumDataType names
        && size == 1
        && names.getEnumMapping().equals(BOOLEANS)) {
      return new ElementType(Kind.BOOLEAN, size, false);
    }
    if (type instanceof VariableLength variable && variable.isVariableLengthString()) {
      return new ElementType(Kind.VARIABLE_TEXT, size, false);
    }
    return new ElementType(type instanceof StringData ? Kind.FIXED_TEXT : Kind.OTHER, size, false);
  }

  boolean isText() {
    return kind == Kind.FIXED_TEXT || kind == Kind.VARIABLE_TEXT;
  }

  boolean isNumber() {
    return !isText() && kind != Kind.OTHER;
  }

  ByteOrder order() {
    return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** The bits of the number at an offset, from a buffer that has this type's {@link #order}. */
  long bits(ByteBuffer bytes, int offset) {
    boolean signed = kind == Kind.SIGNED;
    return switch (size) {
      case 1 -> signed ? bytes.get(offset) : Byte.toUnsignedLong(bytes.get(offset));
      case 2 -> signed ? bytes.getShort(offset) : Short.toUnsignedLong(bytes.getShort(offset));
      case 4 -> signed ? bytes.getInt(offset) : Integer.toUnsignedLong(bytes.getInt(offset));
      default -> bytes.getLong(offset);
    };
  }

  double number(long bits) {
    if (kind != Kind.FLOAT) {
      return kind == Kind.UNSIGNED && bits < 0 ? 0x1p64 + (double) bits : (double) bits;
    }
    return switch (size) {
      case 2 -> FloatingPoint.toFloat((short) bits);
      case 4 -> Float.intBitsToFloat((int) bits);
      default -> Double.longBitsToDouble(bits);
    };
  }

  /** A number as text, with a boolean as pandas shows it and NaN as an empty text. */
  String text(long bits) {
    double number = number(bits);
    if (Double.isNaN(number)) {
      return "";
    }
    return switch (kind) {
      case BOOLEAN -> bits == 0 ? "False" : "True";
      case FLOAT -> size == Double.BYTES ? Double.toString(number) : Float.toString((float) number);
      case UNSIGNED -> Long.toUnsignedString(bits);
      default -> Long.toString(bits);
    };
  }
}
