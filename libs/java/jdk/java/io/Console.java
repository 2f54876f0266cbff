package java.io;

/** There is never one: `System.console()` gives null, as it does when Java's input or output is redirected. */
@Changes @Prints
public final class Console implements Flushable {
  private Console() {}

  public String readLine() { return null; }
  public String readLine(String format, Object... args) { return null; }
  public Console printf(String format, Object... args) { return this; }
  public Console format(String format, Object... args) { return this; }
  public Reader reader() { return null; }
  public PrintWriter writer() { return null; }
  public void flush() {}
}
