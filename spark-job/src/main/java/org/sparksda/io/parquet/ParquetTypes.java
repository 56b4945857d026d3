package org.sparksda.io.parquet;

import java.util.List;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.ListLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.sparksda.io.typed.TypedColumn.Kind;

/**
 * Classifies the fields of a Parquet schema as text, numbers, arrays of numbers, or none of them.
 */
final class ParquetTypes {
  /** How Spark stores an MLlib vector, dense or sparse. */
  private static final List<String> VECTOR_FIELDS = List.of("type", "size", "indices", "values");

  private ParquetTypes() {}

  static Kind kind(Type field) {
    if (field.isRepetition(Type.Repetition.REPEATED)) {
      return Kind.OTHER;
    }
    if (field.isPrimitive()) {
      return ofPrimitive(field.asPrimitiveType());
    }
    return isListOfNumbers(field) || isVector(field) ? Kind.ARRAY : Kind.OTHER;
  }

  static boolean isVector(Type field) {
    if (field.isPrimitive()) {
      return false;
    }
    GroupType group = field.asGroupType();
    return group.getFields().stream().map(Type::getName).toList().equals(VECTOR_FIELDS)
        && group.getType(0).isPrimitive()
        && group.getType(1).isPrimitive()
        && isListOfNumbers(group.getType(2))
        && isListOfNumbers(group.getType(3));
  }

  /** By its name, since the Parquet library of Spark 3.5 has no class for this type. */
  static boolean isHalfPrecision(PrimitiveType type) {
    return String.valueOf(type.getLogicalTypeAnnotation()).equals("FLOAT16");
  }

  /** A list repeats either its element, as older writers have it, or a group around it. */
  static Type element(GroupType list) {
    Type repeated = list.getType(0);
    boolean wrapped = !repeated.isPrimitive() && repeated.asGroupType().getFieldCount() == 1;
    return wrapped ? repeated.asGroupType().getType(0) : repeated;
  }

  private static boolean isListOfNumbers(Type field) {
    if (!(field.getLogicalTypeAnnotation() instanceof ListLogicalTypeAnnotation)) {
      return false;
    }
    Type element = element(field.asGroupType());
    Kind kind = element.isPrimitive() ? ofPrimitive(element.asPrimitiveType()) : Kind.OTHER;
    return kind == Kind.WHOLE || kind == Kind.REAL;
  }

  private static Kind ofPrimitive(PrimitiveType type) {
    LogicalTypeAnnotation logicalType = type.getLogicalTypeAnnotation();
    if (logicalType instanceof DecimalLogicalTypeAnnotation || isHalfPrecision(type)) {
      return Kind.REAL;
    }
    return switch (type.getPrimitiveTypeName()) {
      case FLOAT, DOUBLE -> Kind.REAL;
      case INT32, INT64 ->
          logicalType == null || logicalType instanceof IntLogicalTypeAnnotation
              ? Kind.WHOLE
              : Kind.TEXT;
      case BINARY, BOOLEAN -> Kind.TEXT;
      case INT96, FIXED_LEN_BYTE_ARRAY -> Kind.OTHER;
    };
  }
}
