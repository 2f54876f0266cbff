package java.io;

import java.util.Formatter;
import java.util.Locale;

/** The stream behind System.out and System.err: what it prints becomes the output of the parse. */
@Prints
public class PrintStream implements Appendable, Closeable, Flushable {
  public PrintStream() {}

  @Keeps @Js("jj_host.write(String($1))") private static native void write(String text);

  public void print(boolean value) { write("" + value); }
  public void print(char value) { write("" + value); }
  public void print(int value) { write("" + value); }
  public void print(long value) { write("" + value); }
  public void print(float value) { write("" + value); }
  public void print(double value) { write("" + value); }
  public void print(char[] value) { write(String.valueOf(value)); }
  public void print(String value) { write("" + value); }
  public void print(Object value) { write("" + value); }

  public void println() { write("\n"); }
  public void println(boolean value) { write(value + "\n"); }
  public void println(char value) { write(value + "\n"); }
  public void println(int value) { write(value + "\n"); }
  public void println(long value) { write(value + "\n"); }
  public void println(float value) { write(value + "\n"); }
  public void println(double value) { write(value + "\n"); }
  public void println(char[] value) { write(String.valueOf(value) + "\n"); }
  public void println(String value) { write(value + "\n"); }
  public void println(Object value) { write(value + "\n"); }

  public PrintStream printf(String format, Object... args) { return format(format, args); }
  public PrintStream printf(Locale locale, String format, Object... args) { return format(format, args); }
  public PrintStream format(Locale locale, String format, Object... args) { return format(format, args); }

  public PrintStream format(String format, Object... args) {
    new Formatter(this).format(format, args);
    return this;
  }

  @Prints public PrintStream append(char c) { return append(String.valueOf(c)); }

  @Prints public PrintStream append(CharSequence text, int start, int end) {
    return append(Writer.slice(text, start, end));
  }

  @Prints public PrintStream append(CharSequence text) {
    write("" + text);
    return this;
  }

  @Reads public boolean checkError() { return false; }
  @Prints public void flush() {}
  @Prints public void close() {}
}
