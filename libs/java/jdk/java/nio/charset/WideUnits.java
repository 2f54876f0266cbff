package java.nio.charset;

/** UTF-16 and UTF-32. */
final class WideUnits extends Codec {
  private static final int MARK = 0xfeff;

  private final int width;
  private boolean isLittleEndian;
  /** Whether the name leaves the order of the bytes to a mark. */
  private final boolean isOpen;
  private boolean hasBegun;

  WideUnits(int width, boolean isLittleEndian, boolean isOpen) {
    this.width = width;
    this.isLittleEndian = isLittleEndian;
    this.isOpen = isOpen;
  }

  Codec fresh() { return new WideUnits(width, isLittleEndian, isOpen); }
  float averageBytes() { return width; }
  int replacement() { return 0xfffd; }

  int read(byte[] bytes, int at, int end) {
    if (end - at < width) return INCOMPLETE;
    int unit = unitAt(bytes, at);
    if (!hasBegun && (isOpen || width == 4)) {
      hasBegun = true;
      boolean isReversed = isOpen && unit == 0xfffe << 8 * (width - 2);
      if (isReversed) isLittleEndian = true;
      if (isReversed || unit == MARK) return found(NOTHING, width);
    }
    if (width == 4) return found(unit < 0 || unit > 0x10ffff ? MALFORMED : unit, 4);
    if (unit < 0xd800 || unit >= 0xdc00) return found(Character.isLowSurrogate((char) unit) ? MALFORMED : unit, 2);
    if (end - at < 4) return INCOMPLETE;
    char low = (char) unitAt(bytes, at + 2);
    return found(Character.isLowSurrogate(low) ? Character.toCodePoint((char) unit, low) : MALFORMED, 4);
  }

  int write(int point, byte[] target, int at) {
    if (!hasBegun && isOpen && width == 2) at = put(MARK, target, at);
    hasBegun = true;
    if (width == 4 || point <= 0xffff) return put(point, target, at);
    return put(Character.lowSurrogate(point), target, put(Character.highSurrogate(point), target, at));
  }

  private int unitAt(byte[] bytes, int at) {
    int unit = 0;
    for (int i = 0; i < width; i++) unit |= (bytes[at + i] & 0xff) << shiftOf(i);
    return unit;
  }

  private int put(int unit, byte[] target, int at) {
    for (int i = 0; i < width; i++) target[at + i] = (byte) (unit >> shiftOf(i));
    return at + width;
  }

  private int shiftOf(int index) { return 8 * (isLittleEndian ? index : width - 1 - index); }
}
