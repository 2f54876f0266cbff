package java.util;

import java.io.BufferedReader;
import java.io.Reader;
import java.io.Writer;

/** The format of .properties files. */
final class PropertiesFile {
  private static final String BLANKS = " \t\f";

  static void read(Reader source, Map<Object, Object> target) {
    BufferedReader lines = new BufferedReader(source);
    String whole = "";
    for (String line; (line = lines.readLine()) != null; ) {
      line = line.substring(afterBlanks(line, 0));
      if (whole.isEmpty() && (line.isEmpty() || line.startsWith("#") || line.startsWith("!"))) continue;
      int backslashes = 0;
      while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') backslashes++;
      whole += line.substring(0, line.length() - backslashes % 2);
      if (backslashes % 2 == 1) continue;
      take(whole, target);
      whole = "";
    }
    if (!whole.isEmpty()) take(whole, target);
  }

  static void write(Map<Object, Object> source, Writer out, String comments, boolean isAscii) {
    String text = (comments == null ? "" : comment(comments)) + "#" + new Date() + "\n";
    for (Map.Entry<Object, Object> entry : source.entrySet()) {
      text += escape((String) entry.getKey(), true, isAscii) + "=" + escape((String) entry.getValue(), false, isAscii) + "\n";
    }
    out.write(text);
    out.flush();
  }

  private static void take(String line, Map<Object, Object> target) {
    int end = 0;
    while (end < line.length() && ("=:" + BLANKS).indexOf(line.charAt(end)) < 0) end += line.charAt(end) == '\\' ? 2 : 1;
    int start = afterBlanks(line, end);
    if (line.startsWith("=", start) || line.startsWith(":", start)) start = afterBlanks(line, start + 1);
    target.put(unescape(line.substring(0, end)), unescape(line.substring(start)));
  }

  private static int afterBlanks(String line, int at) {
    while (at < line.length() && BLANKS.indexOf(line.charAt(at)) >= 0) at++;
    return at;
  }

  private static String unescape(String text) {
    String done = "";
    int from = 0;
    for (int at; (at = text.indexOf('\\', from)) >= 0; ) {
      char c = text.charAt(at + 1);
      done += text.substring(from, at) + (c == 'u' ? unitAt(text, at + 2) : "tnrf".indexOf(c) < 0 ? c : "\t\n\r\f".charAt("tnrf".indexOf(c)));
      from = at + (c == 'u' ? 6 : 2);
    }
    return done + text.substring(from);
  }

  private static char unitAt(String text, int at) {
    int unit = 0;
    for (int i = at; i < at + 4; i++) {
      int digit = i < text.length() && text.charAt(i) < 0x80 ? Character.digit(text.charAt(i), 16) : -1;
      if (digit < 0) throw new IllegalArgumentException("Malformed \\" + "uxxxx encoding.");
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  private static String escape(String text, boolean isKey, boolean isAscii) {
    String done = "";
    for (char c : text.toCharArray()) {
      int control = "\t\n\r\f".indexOf(c);
      if (control >= 0) done += "\\" + "tnrf".charAt(control);
      else if ("\\=:#!".indexOf(c) >= 0 || c == ' ' && (isKey || done.isEmpty())) done += "\\" + c;
      else done += isAscii && (c < ' ' || c > '~') ? asCode(c) : "" + c;
    }
    return done;
  }

  private static String comment(String comments) {
    String done = "#";
    String text = comments.replace("\r\n", "\n").replace('\r', '\n');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      done += c > 0xff ? asCode(c) : "" + c;
      if (c == '\n' && !text.startsWith("#", i + 1) && !text.startsWith("!", i + 1)) done += "#";
    }
    return done + "\n";
  }

  private static String asCode(char c) { return "\\" + "u" + Integer.toHexString(c | 0x10000).substring(1).toUpperCase(); }
}
