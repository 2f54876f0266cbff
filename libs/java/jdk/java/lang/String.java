package java.lang;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@Foreign
@Reads
public final class String implements Serializable, Comparable<String>, CharSequence {
  public static final Comparator<String> CASE_INSENSITIVE_ORDER = (a, b) -> a.compareToIgnoreCase(b);

  public static String create() { return ""; }
  public static String create(String original) { return original.toString(); }
  public static String create(StringBuilder builder) { return builder.toString(); }
  public static String create(StringBuffer buffer) { return buffer.toString(); }
  public static String create(char[] chars) { return valueOf(chars); }
  public static String create(char[] chars, int offset, int count) { return valueOf(chars, offset, count); }

  public static String create(byte[] bytes) { return create(bytes, 0, bytes.length); }
  public static String create(byte[] bytes, String charset) { return create(bytes, 0, bytes.length, charset); }
  public static String create(byte[] bytes, Charset charset) { return create(bytes, 0, bytes.length, charset); }
  public static String create(byte[] bytes, int offset, int count) { return create(bytes, offset, count, Charset.defaultCharset()); }

  public static String create(byte[] bytes, int offset, int count, String charset) {
    return create(bytes, offset, count, Charset.forEncoding(charset));
  }

  public static String create(byte[] bytes, int offset, int count, Charset charset) {
    Objects.requireNonNull(charset);
    checkCount(offset, count, bytes.length);
    return charset.newCodec().decode(bytes, offset, offset + count, null);
  }

  public byte[] getBytes() { return getBytes(Charset.defaultCharset()); }
  public byte[] getBytes(String charset) { return getBytes(Charset.forEncoding(charset)); }
  public byte[] getBytes(Charset charset) { return charset.newCodec().encode(this, null); }

  public static String create(int[] codePoints, int offset, int count) {
    checkCount(offset, count, codePoints.length);
    String text = "";
    for (int i = offset; i < offset + count; i++) {
      if (!Character.isValidCodePoint(codePoints[i])) throw new IllegalArgumentException(valueOf(codePoints[i]));
      text += fromPoint(codePoints[i]);
    }
    return text;
  }

  public static String valueOf(Object value) { return jjlab.Operations.text(value); }
  @Js("String.fromCharCode($1)") public static native String valueOf(char value);
  @Js("String($1)") public static native String valueOf(boolean value);
  @Js("String($1)") public static native String valueOf(int value);
  @Js("String($1)") public static native String valueOf(long value);
  @Js("$.floatText($1)") public static native String valueOf(float value);
  @Js("$.doubleText($1)") public static native String valueOf(double value);
  public static String valueOf(char[] chars) { return fromChars(chars, 0, chars.length); }

  public static String valueOf(char[] chars, int offset, int count) {
    checkCount(offset, count, chars.length);
    return fromChars(chars, offset, offset + count);
  }

  public static String copyValueOf(char[] chars) { return valueOf(chars); }
  public static String copyValueOf(char[] chars, int offset, int count) { return valueOf(chars, offset, count); }
  public static String format(String format, Object... args) { return new Formatter().format(format, args).toString(); }
  public static String format(Locale locale, String format, Object... args) { return new Formatter().format(locale, format, args).toString(); }
  public String formatted(Object... args) { return format(this, args); }

  public static String join(CharSequence delimiter, CharSequence... elements) {
    StringJoiner joiner = new StringJoiner(delimiter);
    for (CharSequence element : elements) joiner.add(element);
    return joiner.toString();
  }

  public static String join(CharSequence delimiter, Iterable<? extends CharSequence> elements) {
    StringJoiner joiner = new StringJoiner(delimiter);
    for (CharSequence element : elements) joiner.add(element);
    return joiner.toString();
  }

  @Js("$0.length") public native int length();
  @Js("$0.length === 0") public native boolean isEmpty();
  public boolean isBlank() { return stripLeading().isEmpty(); }
  @Js("$0.toString()") public native String toString();
  @Js("$0.toString()") public native String intern();
  @Js("$.stringHash($0)") public native int hashCode();
  @Js("$0.toString() === $1") public native boolean equals(Object other);
  public boolean contentEquals(CharSequence other) { return equals(other.toString()); }
  @Js("$.compareStrings($0, $1)") public native int compareTo(String other);

  public boolean equalsIgnoreCase(String other) {
    return other != null && length() == other.length() && compareToIgnoreCase(other) == 0;
  }

  public int compareToIgnoreCase(String other) {
    for (int i = 0; i < other.length() && i < length(); i++) {
      if (unitAt(i) == other.unitAt(i)) continue;
      // The JDK looks at whole code points only if neither string is Latin-1.
      boolean isByUnits = !Character.isSurrogate(unitAt(i)) && !Character.isSurrogate(other.unitAt(i)) || isLatin1() || other.isLatin1();
      int difference = isByUnits ? foldCase(unitAt(i)) - foldCase(other.unitAt(i)) : foldCase(pointAround(i)) - foldCase(other.pointAround(i));
      if (difference != 0) return difference;
    }
    return length() - other.length();
  }

  public boolean regionMatches(int offset, String other, int otherOffset, int count) {
    return regionMatches(false, offset, other, otherOffset, count);
  }

  public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
    if (!ignoreCase) Objects.requireNonNull(other);
    if (offset < 0 || otherOffset < 0 || count > length() - offset || count > other.length() - otherOffset) {
      return false;
    }
    if (count <= 0) return true;
    String mine = slice(offset, offset + count);
    String theirs = other.slice(otherOffset, otherOffset + count);
    return ignoreCase ? mine.equalsIgnoreCase(theirs) : mine.equals(theirs);
  }

  public char charAt(int index) {
    if (index < 0 || index >= length()) throw isLatin1() ? new StringIndexOutOfBoundsException(index) : noIndex(index, length());
    return unitAt(index);
  }

  public int codePointAt(int index) {
    if (index < 0 || index >= length()) throw noIndex(index, length());
    return pointAt(index);
  }

  public int codePointBefore(int index) {
    if (index < 1 || index > length()) throw new StringIndexOutOfBoundsException(index);
    char last = unitAt(index - 1);
    return index > 1 && pointAt(index - 2) > 0xffff ? pointAt(index - 2) : last;
  }

  public int codePointCount(int begin, int end) {
    if (begin < 0 || begin > end || end > length()) throw new IndexOutOfBoundsException();
    return slice(begin, end).points().length;
  }

  public int offsetByCodePoints(int index, int offset) {
    if (index < 0 || index > length()) throw new IndexOutOfBoundsException();
    for (; offset > 0 && index < length(); offset--) index += Character.charCount(pointAt(index));
    for (; offset < 0 && index > 0; offset++) index -= Character.charCount(codePointBefore(index));
    if (offset != 0) throw new IndexOutOfBoundsException();
    return index;
  }

  public char[] toCharArray() {
    char[] chars = new char[length()];
    for (int i = 0; i < chars.length; i++) chars[i] = unitAt(i);
    return chars;
  }

  public IntStream chars() { return IntStream.of(allUnits()); }
  // The filters hide the size, which the JDK does not know here, so that `count` runs the stream.
  public IntStream codePoints() { return isLatin1() ? IntStream.of(points()) : IntStream.of(points()).filter(point -> true); }
  public Stream<String> lines() { return Arrays.stream(splitLines()).filter(line -> true); }

  @Changes("$3") public void getChars(int begin, int end, char[] target, int targetBegin) {
    String part = substring(begin, end);
    checkCount(targetBegin, part.length(), target.length);
    for (int i = 0; i < part.length(); i++) target[targetBegin + i] = part.unitAt(i);
  }

  public String substring(int begin) { return substring(begin, length()); }

  public String substring(int begin, int end) {
    if (begin < 0 || begin > end || end > length()) {
      throw new StringIndexOutOfBoundsException("begin " + begin + ", end " + end + ", length " + length());
    }
    return slice(begin, end);
  }

  public CharSequence subSequence(int begin, int end) { return substring(begin, end); }

  // In these templates `toString()` makes a null argument fail, where JavaScript would search for "null".
  @Js("$0.concat($1.toString())") public native String concat(String other);
  @Js("$0.startsWith($1.toString())") public native boolean startsWith(String prefix);
  public boolean startsWith(String prefix, int offset) { return offset >= 0 && startsAt(prefix, offset) && offset <= length(); }
  @Js("$0.startsWith($1.toString(), $2)") private native boolean startsAt(String prefix, int offset);
  @Js("$0.endsWith($1.toString())") public native boolean endsWith(String suffix);
  @Js("$0.indexOf($1.toString())") public native int indexOf(String part);
  @Js("$0.indexOf($1.toString(), $2)") public native int indexOf(String part, int from);
  @Js("$0.lastIndexOf($1.toString())") public native int lastIndexOf(String part);
  @Js("Math.min($0.lastIndexOf($1.toString(), $2), Math.max($2, -1))") public native int lastIndexOf(String part, int from);
  public int indexOf(int c) { return indexOf(c, 0); }
  public int indexOf(int c, int from) { return Character.isValidCodePoint(c) ? indexOf(fromPoint(c), from) : -1; }
  public int lastIndexOf(int c) { return lastIndexOf(c, length()); }

  public int lastIndexOf(int c, int from) {
    return Character.isValidCodePoint(c) ? lastIndexOf(fromPoint(c), from) : -1;
  }

  public boolean contains(CharSequence part) { return indexOf(part.toString()) >= 0; }

  public String replace(char old, char replacement) { return replaceText(valueOf(old), valueOf(replacement)); }

  public String replace(CharSequence old, CharSequence replacement) {
    return replaceText(old.toString(), replacement.toString());
  }

  public boolean matches(String regex) { return Pattern.matches(regex, this); }

  public String replaceAll(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  public String replaceFirst(String regex, String replacement) {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  public String[] split(String regex) { return split(regex, 0); }
  public String[] split(String regex, int limit) { return Pattern.compile(regex).split(this, limit); }

  @Js("$0.toUpperCase()") public native String toUpperCase();
  @Js("$.lowerCase($0)") public native String toLowerCase();
  public String toUpperCase(Locale locale) { return withLocale(locale, true).toUpperCase(); }
  public String toLowerCase(Locale locale) { return withLocale(locale, false).toLowerCase(); }

  public String trim() {
    int begin = 0;
    int end = length();
    while (begin < end && unitAt(begin) <= ' ') begin++;
    while (begin < end && unitAt(end - 1) <= ' ') end--;
    return slice(begin, end);
  }

  public <R> R transform(Function<? super String, ? extends R> function) { return function.apply(this); }

  public String indent(int count) {
    String text = "";
    for (String line : splitLines()) {
      text += (count >= 0 ? " ".repeat(count) + line : line.substring((int) Math.min(-(long) count, line.indentation()))) + "\n";
    }
    return text;
  }

  /** The last line counts even if it is blank. */
  public String stripIndent() {
    String[] lines = (this + "\n").replace("\r\n\n", "\n\n").splitLines();
    if (endsWith("\r")) lines[lines.length] = "";
    int least = lines[lines.length - 1].indentation();
    for (String line : lines) {
      if (!line.isBlank()) least = Math.min(least, line.indentation());
    }
    for (int i = 0; i < lines.length; i++) lines[i] = lines[i].isBlank() ? "" : lines[i].substring(least).stripTrailing();
    return join("\n", lines);
  }

  public String translateEscapes() {
    String text = "";
    for (int i = 0; i < length(); ) {
      char c = unitAt(i++);
      if (c == '\\') {
        c = i < length() ? unitAt(i++) : '\0';
        if (c == '\r' && startsAt("\n", i)) i++;
        if (c == '\r' || c == '\n') continue;
        int known = "bfnrst'\"\\".indexOf(c);
        if (known >= 0) {
          c = "\b\f\n\r \t'\"\\".unitAt(known);
        } else if (c >= '0' && c <= '7') {
          int end = Math.min(i + (c <= '3' ? 2 : 1), length());
          for (c -= '0'; i < end && unitAt(i) >= '0' && unitAt(i) <= '7'; i++) c = (char) (c * 8 + unitAt(i) - '0');
        } else {
          throw new IllegalArgumentException(format("Invalid escape sequence: \\%c \\\\u%04X", c, (int) c));
        }
      }
      text += c;
    }
    return text;
  }

  private int indentation() { return length() - stripLeading().length(); }

  public String strip() { return stripLeading().stripTrailing(); }

  public String stripLeading() {
    int begin = 0;
    while (begin < length() && Character.isWhitespace(unitAt(begin))) begin++;
    return slice(begin, length());
  }

  public String stripTrailing() {
    int end = length();
    while (end > 0 && Character.isWhitespace(unitAt(end - 1))) end--;
    return slice(0, end);
  }

  public String repeat(int count) {
    if (count < 0) throw new IllegalArgumentException("count is negative: " + count);
    jjlab.Operations.reserve((double) length() * count);
    return times(count);
  }

  private String withLocale(Locale locale, boolean isUpper) {
    if (!locale.hasOwnCase()) return this;
    if (locale.getLanguage().equals("lt")) locale.lack("the letter case");
    return isUpper ? replace('i', '\u0130') : replace('I', '\u0131').replace('\u0130', 'i');
  }

  private int[] points() {
    jjlab.Operations.reserve(length());
    return allPoints();
  }

  static StringIndexOutOfBoundsException noIndex(int index, int length) {
    return new StringIndexOutOfBoundsException("index " + index + ", length " + length);
  }

  private int pointAround(int index) { return index > 0 && pointAt(index - 1) > 0xffff ? pointAt(index - 1) : pointAt(index); }
  private static int foldCase(int c) { return Character.toLowerCase(Character.toUpperCase(c)); }

  private static void checkCount(int offset, int count, int length) {
    if (offset < 0 || count < 0 || count > length - offset) {
      throw new StringIndexOutOfBoundsException("offset " + offset + ", count " + count + ", length " + length);
    }
  }

  @Js("$0.charCodeAt($1)") native char unitAt(int index);
  @Js("!/[\\u0100-\\uffff]/.test($0)") private native boolean isLatin1();
  @Js("$0.codePointAt($1)") native int pointAt(int index);
  @Js("$0.split('').map((jj_c) => jj_c.charCodeAt(0))") private native int[] allUnits();
  @Js("Array.from($0, (jj_c) => jj_c.codePointAt(0))") private native int[] allPoints();
  @Js("$0.split(/\\r\\n|[\\r\\n]/).slice(0, /[^\\r\\n]$/.test($0) ? Infinity : -1)")
  private native String[] splitLines();
  @Js("$0.slice($1, $2)") native String slice(int from, int to);
  @Js("$0.repeat($1)") private native String times(int count);
  @Js("$0.replaceAll($1, () => $2)") private native String replaceText(String old, String replacement);
  @Js("String.fromCodePoint($1)") static native String fromPoint(int codePoint);
  @Js("$.stringFromChars($1, $2, $3)") private static native String fromChars(char[] chars, int from, int to);
}
