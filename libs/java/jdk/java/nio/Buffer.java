package java.nio;

@Changes
public abstract class Buffer {
  /** Where index 0 lies in the array. */
  int base;
  int position;
  int limit;
  int capacity;
  private int marked = -1;
  boolean isReadOnly;

  Buffer() {}

  @Reads public final int capacity() { return capacity; }
  @Reads public final int position() { return position; }
  @Reads public final int limit() { return limit; }
  @Reads public final int remaining() { return limit - position; }
  @Reads public final boolean hasRemaining() { return position < limit; }
  @Reads public boolean isReadOnly() { return isReadOnly; }
  @Reads public boolean hasArray() { return !isReadOnly; }
  public Buffer clear() { return span(0, capacity); }
  public Buffer flip() { return span(0, position); }
  public Buffer rewind() { return span(0, limit); }

  @Reads public int arrayOffset() {
    checkWritable();
    return base;
  }

  public Buffer position(int index) {
    if (index > limit) throw new IllegalArgumentException("newPosition > limit: (" + index + " > " + limit + ")");
    if (index < 0) throw new IllegalArgumentException("newPosition < 0: (" + index + " < 0)");
    if (marked > index) marked = -1;
    position = index;
    return this;
  }

  public Buffer limit(int index) {
    if (index > capacity) throw new IllegalArgumentException("newLimit > capacity: (" + index + " > " + capacity + ")");
    if (index < 0) throw new IllegalArgumentException("newLimit < 0: (" + index + " < 0)");
    if (marked > index) marked = -1;
    position = Math.min(position, limit = index);
    return this;
  }

  public Buffer mark() {
    marked = position;
    return this;
  }

  public Buffer reset() {
    if (marked < 0) throw new InvalidMarkException();
    position = marked;
    return this;
  }

  static int checkedCapacity(int size) {
    if (size < 0) throw new IllegalArgumentException("capacity < 0: (" + size + " < 0)");
    jjlab.Operations.reserve(size);
    return size;
  }

  final Buffer span(int from, int to) {
    position = from;
    limit = to;
    marked = -1;
    return this;
  }

  /** Makes it a view of all of the other, or of what remains of that. */
  final Buffer view(Buffer other, boolean isSlice) {
    isReadOnly = other.isReadOnly;
    base = other.base + (isSlice ? other.position : 0);
    capacity = isSlice ? other.remaining() : other.capacity;
    span(isSlice ? 0 : other.position, isSlice ? capacity : other.limit);
    if (!isSlice) marked = other.marked;
    return this;
  }

  final void checkWritable() {
    if (isReadOnly) throw new ReadOnlyBufferException();
  }

  // These give an index of the array.

  final int toGet(int count) {
    if (count > remaining()) throw new BufferUnderflowException();
    return base + (position += count) - count;
  }

  final int toPut(int count) {
    checkWritable();
    if (count > remaining()) throw new BufferOverflowException();
    return base + (position += count) - count;
  }

  final int at(int index, int count) {
    if (index < 0 || count > limit - index) throw new IndexOutOfBoundsException();
    return base + index;
  }

  final int toSet(int index, int count) {
    checkWritable();
    return at(index, count);
  }
}
