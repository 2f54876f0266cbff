package java.io;

import java.util.Formatter;
import java.util.Locale;

@Changes @Prints
public class PrintWriter extends Writer {
  protected Writer out;

  @Wraps public PrintWriter(Writer out) { this.out = out; }
  @Wraps public PrintWriter(Writer out, boolean autoFlush) { this.out = out; }
  public PrintWriter(PrintStream out) { this.out = new OutputStreamWriter(out); }
  public PrintWriter(PrintStream out, boolean autoFlush) { this.out = new OutputStreamWriter(out); }

  public void write(String text) { out.write(text); }
  public void write(char[] chars, int offset, int count) { out.write(chars, offset, count); }

  public void print(boolean value) { write(String.valueOf(value)); }
  public void print(char value) { write(String.valueOf(value)); }
  public void print(int value) { write(String.valueOf(value)); }
  public void print(long value) { write(String.valueOf(value)); }
  public void print(float value) { write(String.valueOf(value)); }
  public void print(double value) { write(String.valueOf(value)); }
  public void print(char[] value) { write(String.valueOf(value)); }
  public void print(String value) { write(value == null ? "null" : value); }
  public void print(Object value) { write(String.valueOf(value)); }

  public void println() { write("\n"); }
  public void println(boolean value) { write(String.valueOf(value) + "\n"); }
  public void println(char value) { write(String.valueOf(value) + "\n"); }
  public void println(int value) { write(String.valueOf(value) + "\n"); }
  public void println(long value) { write(String.valueOf(value) + "\n"); }
  public void println(float value) { write(String.valueOf(value) + "\n"); }
  public void println(double value) { write(String.valueOf(value) + "\n"); }
  public void println(char[] value) { write(String.valueOf(value) + "\n"); }
  public void println(String value) { write(value + "\n"); }
  public void println(Object value) { write(String.valueOf(value) + "\n"); }

  public PrintWriter printf(String format, Object... args) { return format(format, args); }
  public PrintWriter printf(Locale locale, String format, Object... args) { return format(format, args); }
  public PrintWriter format(Locale locale, String format, Object... args) { return format(format, args); }

  public PrintWriter format(String format, Object... args) {
    new Formatter(this).format(format, args);
    return this;
  }

  public PrintWriter append(char c) { return append(String.valueOf(c)); }

  public PrintWriter append(CharSequence text, int start, int end) {
    return append(String.valueOf(text).substring(start, end));
  }

  public PrintWriter append(CharSequence text) {
    write(String.valueOf(text));
    return this;
  }

  public boolean checkError() { return false; }
  public void flush() { out.flush(); }
  public void close() { out.close(); }
}
