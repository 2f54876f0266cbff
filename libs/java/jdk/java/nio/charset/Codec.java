package java.nio.charset;

/** Reads and writes one character at a time. An array that it writes to grows as needed. */
abstract class Codec {
  // What `read` gives in place of a code point.
  static final int INCOMPLETE = -1, MALFORMED = -2, UNMAPPABLE = -3, NOTHING = -4;

  /** How many bytes the last call of `read` has covered. */
  int length;

  /** Where the character starts that `decode` or `encode` has come to. */
  int reached;

  /** There is at least one byte. */
  abstract int read(byte[] bytes, int at, int end);

  /** Gives the new end, or -1 if the charset lacks the character. It is never given a surrogate. */
  abstract int write(int point, byte[] target, int at);

  /** One that has a state gives a new one. */
  Codec fresh() { return this; }
  /** What the JDK expects of a character, when it makes room. */
  float averageBytes() { return 1; }
  float averageChars() { return 1 / averageBytes(); }
  int replacement() { return '?'; }

  /** The capacity of a buffer that the JDK has enlarged until `size` elements fit. */
  static int capacityFor(int size, float expected) {
    int capacity = (int) expected;
    while (capacity < size) capacity = 2 * capacity + 1;
    return capacity;
  }

  final int found(int point, int length) {
    this.length = length;
    return point;
  }

  /** Where the input `hasEnded`, an incomplete character is a malformed one. */
  final int read(byte[] bytes, int at, int end, boolean hasEnded) {
    int point = read(bytes, at, end);
    return point == INCOMPLETE && hasEnded ? found(MALFORMED, end - at) : point;
  }

  /** Without a policy, what cannot be encoded is replaced. */
  final int writeOrReplace(int point, byte[] target, int at, CharsetEncoder policy) {
    int end = point >= 0xd800 && point < 0xe000 ? -1 : write(point, target, at);
    return end >= 0 ? end : policy == null ? write(replacement(), target, at) : policy.substitute(this, point, target, at);
  }

  final String decode(byte[] bytes, int from, int to, CharsetDecoder policy) {
    char[] chars = new char[to - from];
    int count = 0;
    for (int at = from; at < to; at += length) {
      int point = read(bytes, reached = at, to, true);
      if (point == MALFORMED || point == UNMAPPABLE) point = policy == null ? 0xfffd : policy.substitute(point, length);
      if (point > 0xffff) chars[count++] = Character.highSurrogate(point);
      if (point >= 0) chars[count++] = point > 0xffff ? Character.lowSurrogate(point) : (char) point;
    }
    return String.valueOf(chars, 0, count);
  }

  final byte[] encode(String text, CharsetEncoder policy) {
    jjlab.Operations.reserve(text.length());
    byte[] bytes = new byte[0];
    for (int i = 0, point; i < text.length(); i += point > 0xffff ? 2 : 1) writeOrReplace(point = text.pointAt(reached = i), bytes, bytes.length, policy);
    return bytes;
  }
}
