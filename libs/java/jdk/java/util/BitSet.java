package java.util;

import java.io.Serializable;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

@Reads
public class BitSet implements Cloneable, Serializable {
  // 32 bits a word, lowest first. Words past the end are zero.
  private int[] words = new int[0];

  /** What `size` tells: the longs that Java has room for, and whether it keeps that room in a clone. */
  private int room = 1;
  private boolean keepsRoom;

  public BitSet() {}

  public BitSet(int capacity) {
    if (capacity < 0) throw new NegativeArraySizeException("nbits < 0: " + capacity);
    room = (capacity - 1 >> 6) + 1;
    keepsRoom = true;
  }

  public int size() { return 64 * room; }

  private void makeRoom(int bits) {
    int needed = (bits - 1 >> 6) + 1;
    if (room >= needed) return;
    room = Math.max(2 * room, needed);
    keepsRoom = false;
  }

  public boolean get(int index) { return (word(checked(index, "bitIndex") >> 5) >>> index & 1) != 0; }
  @Changes public void set(int index) { set(index, true); }
  @Changes public void clear(int index) { set(index, false); }
  @Changes public void flip(int index) { set(index, !get(index)); }
  @Changes public void set(int from, int to) { set(from, to, true); }
  @Changes public void clear(int from, int to) { set(from, to, false); }
  @Changes public void clear() { words = new int[0]; }
  public boolean isEmpty() { return length() == 0; }

  @Changes public void set(int index, boolean value) {
    int at = checked(index, "bitIndex") >> 5;
    if (value) makeRoom(index + 1);
    if (value) setWord(at, word(at) | 1 << index);
    else if (at < words.length) words[at] &= ~(1 << index);
  }

  @Changes public void set(int from, int to, boolean value) {
    checkRange(from, to);
    if (value && from < to) set(to - 1);
    for (int i = from; i < to; i++) set(i, value);
  }

  @Changes public void flip(int from, int to) {
    checkRange(from, to);
    for (int i = to - 1; i >= from; i--) flip(i);
  }

  public BitSet get(int from, int to) {
    checkRange(from, to);
    BitSet part = new BitSet(Math.max(0, Math.min(to, length()) - from));
    for (int i = nextSetBit(from); i >= 0 && i < to; i = nextSetBit(i + 1)) part.set(i - from);
    return part;
  }

  public int length() {
    int count = words.length;
    while (count > 0 && words[count - 1] == 0) count--;
    return count == 0 ? 0 : 32 * count - Integer.numberOfLeadingZeros(words[count - 1]);
  }

  public int cardinality() {
    int count = 0;
    for (int word : words) count += Integer.bitCount(word);
    return count;
  }

  public int nextSetBit(int from) {
    for (int i = checked(from, "fromIndex"); i < 32 * words.length; i++) {
      if (get(i)) return i;
    }
    return -1;
  }

  public int nextClearBit(int from) {
    checked(from, "fromIndex");
    while (get(from)) from++;
    return from;
  }

  public int previousSetBit(int from) {
    if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
    int index = Math.min(from, length() - 1);
    while (index != -1 && !get(index)) index--;
    return index;
  }

  @Changes public void and(BitSet other) { combine(other, (a, b) -> a & b); }
  @Changes public void or(BitSet other) { makeRoom(other.length()); combine(other, (a, b) -> a | b); }
  @Changes public void xor(BitSet other) { makeRoom(other.length()); combine(other, (a, b) -> a ^ b); }
  @Changes public void andNot(BitSet other) { combine(other, (a, b) -> a & ~b); }

  public boolean intersects(BitSet other) {
    for (int i = 0; i < other.words.length; i++) {
      if ((word(i) & other.words[i]) != 0) return true;
    }
    return false;
  }

  public boolean equals(Object other) {
    if (!(other instanceof BitSet) || ((BitSet) other).length() != length()) return false;
    for (int i = 0; i < words.length; i++) {
      if (words[i] != ((BitSet) other).word(i)) return false;
    }
    return true;
  }

  public int hashCode() {
    long hash = 1234;
    for (int i = 0; i < words.length; i += 2) hash ^= ((long) word(i + 1) << 32 | words[i] & 0xffffffffL) * (i / 2 + 1);
    return Long.hashCode(hash);
  }

  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = nextSetBit(0); i >= 0; i = nextSetBit(i + 1)) text.add(String.valueOf(i));
    return text.toString();
  }

  public Object clone() {
    if (!keepsRoom) room = (length() + 63) / 64;
    BitSet copy = (BitSet) super.clone();
    copy.clear();
    copy.or(this);
    return copy;
  }

  public IntStream stream() { return IntStream.of(0).flatMap(start -> IntStream.iterate(nextSetBit(start), i -> i >= 0, i -> nextSetBit(i + 1))); }

  public static BitSet valueOf(long[] longs) {
    BitSet bits = new BitSet();
    for (int i = 0; i < 2 * longs.length; i++) bits.setWord(i, (int) (longs[i / 2] >> 32 * i));
    bits.room = (bits.length() + 63) / 64;
    return bits;
  }

  public long[] toLongArray() {
    long[] longs = new long[(length() + 63) / 64];
    for (int i = 0; i < longs.length; i++) longs[i] = (long) word(2 * i + 1) << 32 | word(2 * i) & 0xffffffffL;
    return longs;
  }

  public int previousClearBit(int from) {
    if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from);
    while (from >= 0 && get(from)) from--;
    return from;
  }

  private int word(int at) { return at < words.length ? words[at] : 0; }

  private void setWord(int at, int word) {
    jjlab.Operations.reserve(at + 1);
    while (words.length <= at) appendZero(words);
    words[at] = word;
  }

  private void combine(BitSet other, IntBinaryOperator operator) {
    for (int i = 0; i < words.length || i < other.words.length; i++) setWord(i, operator.applyAsInt(word(i), other.word(i)));
  }

  private static int checked(int index, String name) {
    if (index < 0) throw new IndexOutOfBoundsException(name + " < 0: " + index);
    return index;
  }

  private static void checkRange(int from, int to) {
    if (checked(from, "fromIndex") > checked(to, "toIndex")) {
      throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to);
    }
  }

  @Js("$1.push(0)") private static native void appendZero(int[] words);
}
