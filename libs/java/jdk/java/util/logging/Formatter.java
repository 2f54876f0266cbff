package java.util.logging;

@Reads
public abstract class Formatter {
  public abstract String format(LogRecord record);
  public String getHead(Handler handler) { return ""; }
  public String getTail(Handler handler) { return ""; }

  /** A message is a pattern only if it has a brace with a digit after it. */
  public String formatMessage(LogRecord record) {
    String message = record.getMessage();
    try {
      return message != null && record.filler != null && hasHole(message) ? record.filler.apply(message) : message;
    } catch (RuntimeException badPattern) {
      return message;
    }
  }

  @Js("/\\{\\d/.test($1)") private static native boolean hasHole(String message);
}
