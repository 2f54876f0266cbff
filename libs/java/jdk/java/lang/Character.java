package java.lang;

import java.io.Serializable;

@Reads
public final class Character implements Serializable, Comparable<Character> {
  public static final Class<Character> TYPE = char.class;
  public static final char MIN_VALUE = 0;
  public static final char MAX_VALUE = 0xffff;
  public static final int MIN_RADIX = 2;
  public static final int MAX_RADIX = 36;
  public static final int SIZE = 16;
  public static final int BYTES = 2;
  public static final int MIN_CODE_POINT = 0;
  public static final int MAX_CODE_POINT = 0x10ffff;
  public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
  public static final char MIN_HIGH_SURROGATE = 0xd800;
  public static final char MAX_HIGH_SURROGATE = 0xdbff;
  public static final char MIN_LOW_SURROGATE = 0xdc00;
  public static final char MAX_LOW_SURROGATE = 0xdfff;
  public static final char MIN_SURROGATE = 0xd800;
  public static final char MAX_SURROGATE = 0xdfff;
  public static final byte UNASSIGNED = 0;
  public static final byte UPPERCASE_LETTER = 1;
  public static final byte LOWERCASE_LETTER = 2;
  public static final byte TITLECASE_LETTER = 3;
  public static final byte MODIFIER_LETTER = 4;
  public static final byte OTHER_LETTER = 5;
  public static final byte NON_SPACING_MARK = 6;
  public static final byte ENCLOSING_MARK = 7;
  public static final byte COMBINING_SPACING_MARK = 8;
  public static final byte DECIMAL_DIGIT_NUMBER = 9;
  public static final byte LETTER_NUMBER = 10;
  public static final byte OTHER_NUMBER = 11;
  public static final byte SPACE_SEPARATOR = 12;
  public static final byte LINE_SEPARATOR = 13;
  public static final byte PARAGRAPH_SEPARATOR = 14;
  public static final byte CONTROL = 15;
  public static final byte FORMAT = 16;
  public static final byte PRIVATE_USE = 18;
  public static final byte SURROGATE = 19;
  public static final byte DASH_PUNCTUATION = 20;
  public static final byte START_PUNCTUATION = 21;
  public static final byte END_PUNCTUATION = 22;
  public static final byte CONNECTOR_PUNCTUATION = 23;
  public static final byte OTHER_PUNCTUATION = 24;
  public static final byte MATH_SYMBOL = 25;
  public static final byte CURRENCY_SYMBOL = 26;
  public static final byte MODIFIER_SYMBOL = 27;
  public static final byte OTHER_SYMBOL = 28;
  public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
  public static final byte FINAL_QUOTE_PUNCTUATION = 30;
  private static final Character[] CACHE = new Character[128];

  private final char value;

  public Character(char value) { this.value = value; }

  public static Character valueOf(char c) {
    if (c > 127) return new Character(c);
    if (CACHE[c] == null) CACHE[c] = new Character(c);
    return CACHE[c];
  }

  public char charValue() { return value; }
  public int compareTo(Character other) { return value - other.value; }
  public boolean equals(Object other) { return other instanceof Character && ((Character) other).value == value; }
  public int hashCode() { return value; }
  public String toString() { return String.valueOf(value); }
  public Object toJSON() { return String.valueOf(value); }

  public static int compare(char a, char b) { return a - b; }
  public static int hashCode(char c) { return c; }
  public static String toString(char c) { return String.valueOf(c); }

  public static String toString(int codePoint) {
    if (!isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(codePoint).toUpperCase());
    }
    return String.fromPoint(codePoint);
  }

  // The code points that are singled out have gained or lost the property since Unicode 13.
  // A char widens to an int, so one method serves where the JDK has two with the same result type.
  @Js("$.codePointIn($1, /\\p{Nd}/u)") public static native boolean isDigit(int c);
  @Js("$.codePointIn($1, /\\p{L}/u)") public static native boolean isLetter(int c);
  @Js("$.codePointIn($1, /[\\p{L}\\p{Nd}]/u)") public static native boolean isLetterOrDigit(int c);
  @Js("$.codePointIn($1, /(?![\\u0363-\\u036f\\u0c04\\u0f82\\u0f83\\u1dd3-\\u1de6\\u{11080}\\u{11081}])\\p{Alphabetic}/u)")
  public static native boolean isAlphabetic(int c);
  @Js("$.codePointIn($1, /\\p{Ideographic}/u)") public static native boolean isIdeographic(int c);
  @Js("$.codePointIn($1, /\\p{Uppercase}/u)") public static native boolean isUpperCase(int c);
  @Js("$.codePointIn($1, /(?![\\u10fc\\uab69])[\\p{Lowercase}\\u0295]/u)")
  public static native boolean isLowerCase(int c);
  @Js("$.codePointIn($1, /\\p{Lt}/u)") public static native boolean isTitleCase(int c);
  @Js("$.codePointIn($1, /\\p{Z}/u)") public static native boolean isSpaceChar(int c);
  @Js("$.codePointIn($1, /\\P{Cn}/u)") public static native boolean isDefined(int c);
  @Js("$.codePointIn($1, /[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]/u)") public static native boolean isJavaIdentifierStart(int c);
  @Js("$.codePointIn($1, /[\\p{ID_Start}\\u2e2f]/u)") public static native boolean isUnicodeIdentifierStart(int c);
  @Js("$.codePointIn($1, /[\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}]/u)")
  public static native boolean isIdentifierIgnorable(int c);
  @Js("$.codePointIn($1, /[\\p{Nd}\\p{Mc}\\p{Mn}]/u)") private static native boolean isDigitOrMark(int c);
  @Js("$.codePointIn($1, /(?![\\u30fb\\uff65])[\\p{ID_Continue}\\u2e2f]/u)") private static native boolean continuesIdentifier(int c);

  public static boolean isJavaIdentifierPart(int c) {
    return isJavaIdentifierStart(c) || isDigitOrMark(c) || isIdentifierIgnorable(c);
  }

  public static boolean isUnicodeIdentifierPart(int c) { return continuesIdentifier(c) || isIdentifierIgnorable(c); }
  public static boolean isISOControl(int c) { return c >= 0 && c < 0x20 || c >= 0x7f && c <= 0x9f; }
  public static boolean isSpace(char c) { return " \t\n\f\r".indexOf(c) >= 0; }

  public static boolean isWhitespace(int c) {
    if (c < 0x80) return c >= 9 && c <= 13 || c >= 0x1c && c <= 0x20;
    boolean isNonBreaking = c == 0xa0 || c == 0x2007 || c == 0x202f;
    return !isNonBreaking && isSpaceChar(c);
  }

  @Js("$.changeCase($1, true)") public static native char toUpperCase(char c);
  @Js("$.changeCase($1, true)") public static native int toUpperCase(int c);
  @Js("$.changeCase($1, false)") public static native char toLowerCase(char c);
  @Js("$.changeCase($1, false)") public static native int toLowerCase(int c);

  public static int digit(int c, int radix) {
    int digit = digitValue(c);
    return digit < radix && radix >= MIN_RADIX && radix <= MAX_RADIX ? digit : -1;
  }

  public static int getNumericValue(int c) { return c < 0x80 || digitValue(c) >= 0 ? digitValue(c) : numeralValue(c); }
  @Js("$.numeralValue($1)") private static native int numeralValue(int c);

  private static int digitValue(int c) {
    boolean isFullWidth = c >= 0xff10 && c <= 0xff5a;
    if (isFullWidth) c -= 0xfee0;
    if (c >= '0' && c <= '9') return c - '0';
    if (c >= 'a' && c <= 'z') return c - 'a' + 10;
    if (c >= 'A' && c <= 'Z') return c - 'A' + 10;
    // Unicode puts decimal digits in runs of ten that start at zero.
    int preceding = -1;
    while (isDigit(c - preceding - 1)) preceding++;
    return preceding % 10;
  }

  public static char forDigit(int digit, int radix) {
    if (digit < 0 || digit >= radix || radix < MIN_RADIX || radix > MAX_RADIX) return 0;
    return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
  }

  public static boolean isValidCodePoint(int c) { return c >= 0 && c <= MAX_CODE_POINT; }
  public static boolean isBmpCodePoint(int c) { return c >= 0 && c <= 0xffff; }
  public static boolean isSupplementaryCodePoint(int c) { return c > 0xffff && c <= MAX_CODE_POINT; }
  public static boolean isSurrogate(char c) { return c >= 0xd800 && c <= 0xdfff; }
  public static boolean isHighSurrogate(char c) { return c >= 0xd800 && c <= 0xdbff; }
  public static boolean isLowSurrogate(char c) { return c >= 0xdc00 && c <= 0xdfff; }
  public static boolean isSurrogatePair(char high, char low) { return isHighSurrogate(high) && isLowSurrogate(low); }
  public static char highSurrogate(int c) { return (char) (0xd800 + (c - 0x10000 >> 10)); }
  public static char lowSurrogate(int c) { return (char) (0xdc00 + (c & 0x3ff)); }
  public static int toCodePoint(char high, char low) { return 0x10000 + (high - 0xd800 << 10) + low - 0xdc00; }
  public static int charCount(int c) { return c > 0xffff ? 2 : 1; }
  public static char[] toChars(int c) { return toString(c).toCharArray(); }

  public static int codePointAt(CharSequence text, int index) {
    char c = text.charAt(index);
    return index + 1 < text.length() && isSurrogatePair(c, text.charAt(index + 1)) ? toCodePoint(c, text.charAt(index + 1)) : c;
  }

  public static int codePointBefore(CharSequence text, int index) {
    char c = text.charAt(index - 1);
    return index > 1 && isSurrogatePair(text.charAt(index - 2), c) ? toCodePoint(text.charAt(index - 2), c) : c;
  }

  // These have changed their category since Unicode 13.
  public static int getType(int c) {
    if (c == 0x1734 || c == 0x1171e) return NON_SPACING_MARK;
    return c == 0x295 ? LOWERCASE_LETTER : category(c);
  }

  @Js("$.categoryOf($1)") private static native int category(int c);
  public static char toTitleCase(char c) { return (char) toTitleCase((int) c); }

  /** A digraph has a title case between its capital and its small letter, and Georgian has none. */
  public static int toTitleCase(int c) {
    if (c >= 0x1c4 && c <= 0x1cc) return c - (c - 0x1c4) % 3 + 1;
    if (c >= 0x1f1 && c <= 0x1f3) return 0x1f2;
    return c >= 0x10d0 && c <= 0x10ff ? c : toUpperCase(c);
  }

  public static boolean isJavaLetter(char c) { return isJavaIdentifierStart(c); }
  public static boolean isJavaLetterOrDigit(char c) { return isJavaIdentifierPart(c); }
  public static int codePointCount(CharSequence text, int begin, int end) { return text.toString().codePointCount(begin, end); }
  public static int offsetByCodePoints(CharSequence text, int index, int offset) { return text.toString().offsetByCodePoints(index, offset); }

  public static int codePointAt(char[] chars, int index) {
    char c = chars[jjlab.Operations.checked((Object[]) (Object) chars, index)];
    return index + 1 < chars.length && isSurrogatePair(c, chars[index + 1]) ? toCodePoint(c, chars[index + 1]) : c;
  }
}
