package java.net;

import java.nio.charset.Charset;

/** Percent signs and two hex digits for a byte. */
final class Escapes {
  static final String OF_PATHS = "-_.!~*'():@&=+$,;/";
  static final String OF_QUERIES = OF_PATHS + "?[]";

  static boolean isPlain(char c, String marks) { return c < 0x80 && (Character.isLetterOrDigit(c) || marks.indexOf(c) >= 0); }
  /** What a URI may hold beyond ASCII. */
  static boolean isOther(char c) { return c > 0x80 && !Character.isISOControl(c) && !Character.isSpaceChar(c); }

  static boolean isEscapeAt(String text, int at) {
    return at + 2 < text.length() && isHex(text.charAt(at + 1)) && isHex(text.charAt(at + 2));
  }

  static String escape(String text, String marks, boolean keepsOthers, Charset charset) {
    String done = "";
    String run = "";
    for (char c : (text + "a").toCharArray()) {
      if (!isPlain(c, marks) && !(keepsOthers && isOther(c))) {
        run += c;
        continue;
      }
      for (byte it : run.getBytes(charset)) done += "%" + Integer.toHexString(it & 0xff | 0x100).substring(1).toUpperCase();
      done += c;
      run = "";
    }
    return done.substring(0, done.length() - 1);
  }

  /** Null gives null. */
  static String unescape(String text, Charset charset) {
    if (text == null) return null;
    String done = "";
    for (int at = 0; at < text.length(); ) {
      byte[] run = new byte[0];
      for (; text.startsWith("%", at) && isEscapeAt(text, at); at += 3) run[run.length] = (byte) Integer.parseInt(text.substring(at + 1, at + 3), 16);
      done += run.length > 0 ? new String(run, charset) : "" + text.charAt(at++);
    }
    return done;
  }

  private static boolean isHex(char c) { return "0123456789abcdefABCDEF".indexOf(c) >= 0; }
}
