package log;
public class Log {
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
  public static void caught(String tag, Throwable thrown) {
    boolean isOfJvm = thrown instanceof NullPointerException || thrown instanceof ClassCastException;
    System.out.println(tag + " caught " + name(thrown) + (isOfJvm ? "" : ": " + unnumbered(thrown.getMessage())));
    if (thrown.getCause() != null && !(thrown instanceof NoClassDefFoundError)) caught(tag + " cause", thrown.getCause());
  }
  public interface Closer extends AutoCloseable {
    void close();
  }
}
