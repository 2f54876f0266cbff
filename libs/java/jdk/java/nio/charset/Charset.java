package java.nio.charset;

import java.io.UnsupportedEncodingException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

@Reads
public class Charset implements Comparable<Charset> {
  /** Those that have been looked up, so that there is one object for each. */
  private static final Charset[] FOUND = new Charset[0];

  private final String name;
  /** What the readers and writers call it. */
  final String historicalName;
  private final Codec codec;

  Charset(String name, String historicalName, Codec codec) {
    this.name = name;
    this.historicalName = historicalName;
    this.codec = codec;
  }

  public static Charset defaultCharset() { return StandardCharsets.UTF_8; }
  public static boolean isSupported(String name) { return lookUp(name) != null; }

  public static Charset forName(String name) {
    Charset found = lookUp(name);
    if (found == null) throw new UnsupportedCharsetException(name);
    return found;
  }

  /** For the methods that take a name. */
  static Charset forEncoding(String name) {
    Charset found = isLegal(name) ? lookUp(name) : null;
    if (found == null) throw new UnsupportedEncodingException(name);
    return found;
  }

  public final String name() { return name; }
  public String displayName() { return name; }
  public final boolean isRegistered() { return !name.startsWith("x-"); }
  public boolean canEncode() { return true; }
  public CharsetDecoder newDecoder() { return new CharsetDecoder(this); }
  public CharsetEncoder newEncoder() { return new CharsetEncoder(this); }
  @Changes("$1") public final CharBuffer decode(ByteBuffer bytes) { return newDecoder().onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE).decode(bytes); }
  @Changes("$1") public final ByteBuffer encode(CharBuffer chars) { return newEncoder().onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE).encode(chars); }
  public final ByteBuffer encode(String text) { return encode(CharBuffer.wrap(text)); }
  public final int compareTo(Charset other) { return name.compareToIgnoreCase(other.name); }
  public final boolean equals(Object other) { return this == other; }
  public final int hashCode() { return name.hashCode(); }
  public final String toString() { return name; }

  final Codec newCodec() { return codec.fresh(); }

  @Js("/^[a-z\\d][\\w+.:-]*$/i.test($1.toString())") private static native boolean isLegal(String name);
  @Js("$.namesOfCharset($1)") private static native String[] namesOf(String name);
  @Js("$.charsetTable($1)") private static native Object tableOf(String name);
  @Js("$.isOtherCharset($1)") private static native boolean mayBeInJava(String name);

  private static Charset lookUp(String name) {
    if (name == null) throw new IllegalArgumentException("Null charset name");
    if (!isLegal(name)) throw new IllegalCharsetNameException(name);
    switch (name.toLowerCase()) {
      case "utf-8", "utf8", "unicode-1-1-utf-8": return StandardCharsets.UTF_8;
      case "us-ascii", "ascii", "us", "646", "iso646-us", "cp367", "ascii7", "default": return StandardCharsets.US_ASCII;
      case "iso-8859-1", "iso8859-1", "iso8859_1", "iso_8859_1", "iso_8859-1", "8859_1", "latin1", "l1", "cp819", "819": return StandardCharsets.ISO_8859_1;
      case "utf-16", "utf16", "utf_16", "unicode", "unicodebig": return StandardCharsets.UTF_16;
      case "utf-16be", "utf_16be", "unicodebigunmarked", "iso-10646-ucs-2": return StandardCharsets.UTF_16BE;
      case "utf-16le", "utf_16le", "unicodelittleunmarked": return StandardCharsets.UTF_16LE;
      case "utf-32", "utf32", "utf_32": return kept("UTF-32", "UTF-32", new WideUnits(4, false, true));
      case "utf-32be", "utf_32be": return kept("UTF-32BE", "UTF-32BE", new WideUnits(4, false, false));
      case "utf-32le", "utf_32le": return kept("UTF-32LE", "UTF-32LE", new WideUnits(4, true, false));
      default:
    }
    String[] names = namesOf(name);
    Object table = names == null ? null : tableOf(names[0]);
    if (table != null) return kept(names[0], names[1], new Tabled(table));
    if (names != null || mayBeInJava(name)) jjlab.Operations.lack("the charset " + name);
    return null;
  }

  private static Charset kept(String name, String historicalName, Codec codec) {
    for (Charset known : FOUND) if (known.name.equals(name)) return known;
    return FOUND[FOUND.length] = new Charset(name, historicalName, codec);
  }
}
