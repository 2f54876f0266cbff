package java.net;

import java.nio.charset.Charset;

@Reads
public class URLDecoder {
  private URLDecoder() {}

  public static String decode(String text) { return decode(text, Charset.defaultCharset()); }

  public static String decode(String text, String charset) {
    if (charset.isEmpty()) throw new java.io.UnsupportedEncodingException("URLDecoder: empty string enc parameter");
    return decode(text, Charset.forEncoding(charset));
  }

  public static String decode(String text, Charset charset) {
    java.util.Objects.requireNonNull(charset, "Charset");
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', at + 1)) {
      if (at + 2 >= text.length()) throw new IllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
      if (Escapes.isEscapeAt(text, at)) continue;
      int bad = Character.digit(text.charAt(at + 1), 16) < 0 ? 0 : 1;
      throw new IllegalArgumentException("URLDecoder: Illegal hex characters in escape (%) pattern - Error at index " + bad + " in: \"" + text.substring(at + 1, at + 3) + "\"");
    }
    return Escapes.unescape(text.replace('+', ' '), charset);
  }
}
