package org.sparksda.io.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.GlobalHeap;
import io.jhdf.Utils;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sparksda.io.InputLimits;
import org.sparksda.linalg.EntryVisitor;

/** A vector or a matrix of an open HDF5 file. Its values are read a block at a time. */
public final class Hdf5Array {
  private static final int CACHED_HEAPS = 32;

  private final Hdf5Storage storage;
  private final String path;
  private final long[] shape;
  private final DataType dataType;
  private final ElementType type;
  private final Supplier<ArrayBlocks> blocks;
  private final Map<Long, GlobalHeap> heaps = new HashMap<>();

  /** The bytes from one element to the next, which for a field are those of a whole record. */
  private final int stride;

  /** Where in its record a field starts. */
  private final int fieldOffset;

  Hdf5Array(
      Hdf5Storage storage, String path, long[] shape, DataType type, Supplier<ArrayBlocks> blocks) {
    this.storage = storage;
    this.path = path;
    this.shape = shape;
    this.dataType = type;
    this.type = ElementType.of(type);
    this.blocks = blocks;
    stride = type.getSize();
    fieldOffset = 0;
  }

  private Hdf5Array(Hdf5Array records, CompoundDataMember field) {
    storage = records.storage;
    path = records.path + "/" + field.getName();
    shape = records.shape;
    dataType = field.getDataType();
    type = ElementType.of(dataType);
    blocks = records.blocks;
    stride = records.stride;
    fieldOffset = field.getOffset();
  }

  public long[] shape() {
    return shape.clone();
  }

  /** Whether {@link #texts} can read it. */
  public boolean isVectorOfTextsOrNumbers() {
    return shape.length == 1 && (type.isText() || type.isNumber());
  }

  /** A vector's number of elements. */
  public long length() {
    if (shape.length != 1 || shape[0] < 0) {
      throw storage.malformed(path, "is not a vector");
    }
    return shape[0];
  }

  /** The fields of a vector of records, each as a vector, in their order. Otherwise none. */
  public Map<String, Hdf5Array> fields() {
    Map<String, Hdf5Array> fields = new LinkedHashMap<>();
    if (dataType instanceof CompoundDataType record) {
      record.getMembers().forEach(field -> fields.put(field.getName(), new Hdf5Array(this, field)));
    }
    return fields;
  }

  /** A whole vector as texts, without spaces around them. A number that is NaN is empty. */
  public List<String> texts() {
    Cursor cursor = new Cursor();
    if (type.isText()) {
      storage.reserve(length() * InputLimits.bytesOf(""));
      List<String> texts = new ArrayList<>();
      while (texts.size() < length()) {
        String text = cursor.nextText();
        storage.reserve(text.length());
        texts.add(text);
      }
      return texts;
    }
    checkNumbers();
    storage.reserve(length() * Long.BYTES);
    long[] bits = new long[Math.toIntExact(length())];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = cursor.nextBits();
    }
    return new NumbersAsTexts(type, bits);
  }

  /** A vector's numbers, one for each call, of which there may be {@link #length}. */
  public DoubleSupplier numbers() {
    checkNumbers();
    Cursor cursor = new Cursor();
    return () -> type.number(cursor.nextBits());
  }

  /** Visits every entry of a matrix. The rows of a column come in ascending order. */
  public void forEachEntry(EntryVisitor visitor) {
    checkNumbers();
    ArrayBlocks stored = blocks.get();
    for (long top = 0; top < shape[0]; top += stored.rows()) {
      for (long left = 0; left < shape[1]; left += stored.columns()) {
        visitBlock(stored, Math.toIntExact(top), Math.toIntExact(left), visitor);
      }
    }
  }

  private void visitBlock(ArrayBlocks stored, int top, int left, EntryVisitor visitor) {
    ByteBuffer block = stored.reader().read(top, left).order(type.order());
    int width = (int) stored.columns();
    int rows = (int) Math.min(stored.rows(), shape[0] - top);
    int columns = (int) Math.min(width, shape[1] - left);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        visitor.visit(top + i, left + j, type.number(type.bits(block, (i * width + j) * stride)));
      }
    }
  }

  private void checkNumbers() {
    if (!type.isNumber()) {
      throw storage.malformed(path, "does not hold numbers");
    }
  }

  /** Steps through a vector, and holds one block of it. */
  private final class Cursor {
    private final long length = length();
    private final ArrayBlocks stored = blocks.get();
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long blockStart;
    private long blockEnd;
    private long next;

    long nextBits() {
      int offset = advance();
      return type.bits(block, offset);
    }

    String nextText() {
      int offset = advance();
      ByteBuffer element = block.slice(offset, type.size()).order(type.order());
      ByteBuffer bytes = type.kind() == ElementType.Kind.FIXED_TEXT ? element : inHeap(element);
      int end = 0;
      while (end < bytes.limit() && bytes.get(end) != 0) {
        end++;
      }
      return UTF_8.decode(bytes.limit(end)).toString().strip();
    }

    /** The element is the text's length, its heap's address, and its index in that heap. */
    private ByteBuffer inHeap(ByteBuffer element) {
      if (element.getInt() == 0) {
        return ByteBuffer.allocate(0);
      }
      if (heaps.size() > CACHED_HEAPS) {
        heaps.clear();
      }
      long address = Utils.readBytesAsUnsignedLong(element, storage.getSizeOfOffsets());
      return heaps
          .computeIfAbsent(address, unread -> new GlobalHeap(storage, address))
          .getObjectData(element.getInt());
    }

    /** Moves to the next element, and returns its offset in the block. */
    private int advance() {
      if (next == blockEnd) {
        blockStart = next;
        blockEnd = Math.min(length, next + stored.rows());
        block = stored.reader().read(blockStart, 0).order(type.order());
      }
      return (int) (next++ - blockStart) * stride + fieldOffset;
    }
  }

  /** Makes a text only when it is asked for: most columns of a million cells never are. */
  private static final class NumbersAsTexts extends AbstractList<String>
      implements RandomAccess, Serializable {
    private final ElementType type;
    private final long[] bits;

    NumbersAsTexts(ElementType type, long[] bits) {
      this.type = type;
      this.bits = bits;
    }

    @Override
    public String get(int index) {
      return type.text(bits[index]);
    }

    @Override
    public int size() {
      return bits.length;
    }
  }
}
