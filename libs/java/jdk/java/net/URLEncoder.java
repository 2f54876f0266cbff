package java.net;

import java.nio.charset.Charset;

@Reads
public class URLEncoder {
  private URLEncoder() {}

  public static String encode(String text) { return encode(text, Charset.defaultCharset()); }
  public static String encode(String text, String charset) { return encode(text, Charset.forEncoding(charset)); }
  public static String encode(String text, Charset charset) { return Escapes.escape(text.toString(), "-_.* ", false, charset).replace(' ', '+'); }
}
