package log;
public class Log {
  public static <T> T seen(String tag, T value) {
    System.out.println(tag + " " + name(value) + " " + value);
    return value;
  }
  public static String name(Object value) {
    return value == null ? "null" : unnumbered(value.getClass().getName());
  }
  static String unnumbered(String text) {
    int at = text == null ? 0 : text.indexOf('$') + 1;
    if (at == 0) return text;
    int end = at;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
    return text.substring(0, at) + unnumbered(text.substring(end));
  }
}
