package java.nio;

import jjlab.Bytes;

/** Always on the heap. */
@Changes
public class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
  private final byte[] bytes;
  private boolean isLittleEndian;

  private ByteBuffer(byte[] bytes) {
    this.bytes = bytes;
    limit = capacity = bytes.length;
  }

  @Reads public static ByteBuffer allocate(int capacity) { return new ByteBuffer(new byte[checkedCapacity(capacity)]); }
  @Reads public static ByteBuffer wrap(byte[] bytes) { return new ByteBuffer(bytes); }

  @Reads public static ByteBuffer wrap(byte[] bytes, int offset, int count) {
    Bytes.checkRange(bytes.length, offset, count);
    return (ByteBuffer) new ByteBuffer(bytes).span(offset, offset + count);
  }

  public ByteBuffer position(int index) { return (ByteBuffer) super.position(index); }
  public ByteBuffer limit(int index) { return (ByteBuffer) super.limit(index); }
  public ByteBuffer mark() { return (ByteBuffer) super.mark(); }
  public ByteBuffer reset() { return (ByteBuffer) super.reset(); }
  public ByteBuffer clear() { return (ByteBuffer) super.clear(); }
  public ByteBuffer flip() { return (ByteBuffer) super.flip(); }
  public ByteBuffer rewind() { return (ByteBuffer) super.rewind(); }
  @Reads public ByteBuffer slice() { return (ByteBuffer) new ByteBuffer(bytes).view(this, true); }
  @Reads public ByteBuffer duplicate() { return (ByteBuffer) new ByteBuffer(bytes).view(this, false); }
  @Reads public final byte[] array() { return bytes; }
  @Reads public final ByteOrder order() { return isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN; }

  public final ByteBuffer order(ByteOrder order) {
    isLittleEndian = order != ByteOrder.BIG_ENDIAN;
    return this;
  }

  public byte get() { return bytes[toGet(1)]; }
  public char getChar() { return (char) load(toGet(2), 2); }
  public short getShort() { return (short) load(toGet(2), 2); }
  public int getInt() { return (int) load(toGet(4), 4); }
  public long getLong() { return load(toGet(8), 8); }
  public float getFloat() { return Float.intBitsToFloat(getInt()); }
  public double getDouble() { return Double.longBitsToDouble(getLong()); }
  @Reads public byte get(int index) { return bytes[at(index, 1)]; }
  @Reads public char getChar(int index) { return (char) load(at(index, 2), 2); }
  @Reads public short getShort(int index) { return (short) load(at(index, 2), 2); }
  @Reads public int getInt(int index) { return (int) load(at(index, 4), 4); }
  @Reads public long getLong(int index) { return load(at(index, 8), 8); }
  @Reads public float getFloat(int index) { return Float.intBitsToFloat(getInt(index)); }
  @Reads public double getDouble(int index) { return Double.longBitsToDouble(getLong(index)); }
  @Changes("$0 $1") public ByteBuffer get(byte[] target) { return get(target, 0, target.length); }

  public ByteBuffer put(byte value) { return store(toPut(1), 1, value); }
  public ByteBuffer putChar(char value) { return store(toPut(2), 2, value); }
  public ByteBuffer putShort(short value) { return store(toPut(2), 2, value); }
  public ByteBuffer putInt(int value) { return store(toPut(4), 4, value); }
  public ByteBuffer putLong(long value) { return store(toPut(8), 8, value); }
  public ByteBuffer putFloat(float value) { return putInt(Float.floatToIntBits(value)); }
  public ByteBuffer putDouble(double value) { return putLong(Double.doubleToLongBits(value)); }
  public ByteBuffer put(int index, byte value) { return store(toSet(index, 1), 1, value); }
  public ByteBuffer putChar(int index, char value) { return store(toSet(index, 2), 2, value); }
  public ByteBuffer putShort(int index, short value) { return store(toSet(index, 2), 2, value); }
  public ByteBuffer putInt(int index, int value) { return store(toSet(index, 4), 4, value); }
  public ByteBuffer putLong(int index, long value) { return store(toSet(index, 8), 8, value); }
  public ByteBuffer putFloat(int index, float value) { return putInt(index, Float.floatToIntBits(value)); }
  public ByteBuffer putDouble(int index, double value) { return putLong(index, Double.doubleToLongBits(value)); }
  public final ByteBuffer put(byte[] source) { return put(source, 0, source.length); }

  @Changes("$0 $1") public ByteBuffer get(byte[] target, int offset, int count) {
    Bytes.checkRange(target, offset, count);
    System.arraycopy(bytes, toGet(count), target, offset, count);
    return this;
  }

  public ByteBuffer put(byte[] source, int offset, int count) {
    Bytes.checkRange(source, offset, count);
    System.arraycopy(source, offset, bytes, toPut(count), count);
    return this;
  }

  @Changes("$0 $1") public ByteBuffer put(ByteBuffer source) {
    if (source == this) throw new IllegalArgumentException("The source buffer is this buffer");
    put(source.bytes, source.base + source.position, source.remaining());
    source.position = source.limit;
    return this;
  }

  public ByteBuffer compact() {
    Bytes.copy(bytes, base + position, bytes, base, remaining());
    return (ByteBuffer) span(remaining(), capacity);
  }

  public boolean equals(Object other) { return other instanceof ByteBuffer && compareTo((ByteBuffer) other) == 0; }
  public String toString() { return "java.nio.HeapByteBuffer[pos=" + position + " lim=" + limit + " cap=" + capacity + "]"; }

  public int compareTo(ByteBuffer other) {
    for (int i = 0; i < remaining() && i < other.remaining(); i++) {
      int difference = get(position + i) - other.get(other.position + i);
      if (difference != 0) return difference;
    }
    return remaining() - other.remaining();
  }

  public int hashCode() {
    int hash = 1;
    for (int i = limit - 1; i >= position; i--) hash = 31 * hash + bytes[base + i];
    return hash;
  }

  byte[] takeRest() {
    int count = remaining();
    return Bytes.part(bytes, toGet(count), count);
  }

  private long load(int from, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) value = value << 8 | bytes[from + (isLittleEndian ? size - 1 - i : i)] & 0xff;
    return value;
  }

  private ByteBuffer store(int from, int size, long value) {
    for (int i = 0; i < size; i++) bytes[from + (isLittleEndian ? i : size - 1 - i)] = (byte) (value >> 8 * i);
    return this;
  }
}
