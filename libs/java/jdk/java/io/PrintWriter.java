package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

@Changes @Prints
public class PrintWriter extends Writer {
  // Null once closed.
  protected Writer out;
  private final boolean flushesLines;
  private boolean hasFailed;
  /** It keeps its failures to itself, and so must be asked. */
  private PrintStream stream;

  @Wraps public PrintWriter(Writer out) { this(out, false); }
  @Wraps public PrintWriter(OutputStream out) { this(out, false); }
  @Wraps public PrintWriter(OutputStream out, boolean autoFlush) { this(out, autoFlush, Charset.defaultCharset()); }
  public PrintWriter(String path) { this(new FileOutputStream(path)); }
  public PrintWriter(String path, String charset) { this(path, Charset.forEncoding(charset)); }
  public PrintWriter(String path, Charset charset) { this(new FileOutputStream(path), false, charset); }
  public PrintWriter(File file) { this(new FileOutputStream(file)); }
  public PrintWriter(File file, String charset) { this(file, Charset.forEncoding(charset)); }
  public PrintWriter(File file, Charset charset) { this(new FileOutputStream(file), false, charset); }

  @Wraps public PrintWriter(OutputStream out, boolean autoFlush, Charset charset) {
    this(new BufferedWriter(new OutputStreamWriter(out, charset)), autoFlush);
    if (out instanceof PrintStream) stream = (PrintStream) out;
  }

  @Wraps public PrintWriter(Writer out, boolean autoFlush) {
    this.out = Objects.requireNonNull(out);
    flushesLines = autoFlush;
    jj_isOutput = out.jj_isOutput;
  }

  public void write(int c) { attempt(() -> out.write(c)); }
  public void write(String text, int offset, int count) { attempt(() -> out.write(text, offset, count)); }
  public void write(char[] chars, int offset, int count) { attempt(() -> out.write(chars, offset, count)); }
  public void flush() { attempt(() -> out.flush()); }

  public void print(boolean value) { write("" + value); }
  public void print(char value) { write(value); }
  public void print(int value) { write("" + value); }
  public void print(long value) { write("" + value); }
  public void print(float value) { write("" + value); }
  public void print(double value) { write("" + value); }
  public void print(char[] value) { write(value); }
  public void print(String value) { write("" + value); }
  public void print(Object value) { write("" + value); }
  public void println(boolean value) { print(value); println(); }
  public void println(char value) { print(value); println(); }
  public void println(int value) { print(value); println(); }
  public void println(long value) { print(value); println(); }
  public void println(float value) { print(value); println(); }
  public void println(double value) { print(value); println(); }
  public void println(char[] value) { print(value); println(); }
  public void println(String value) { print(value); println(); }
  public void println(Object value) { print("" + value); println(); }

  public PrintWriter printf(String format, Object... args) { return format(format, args); }
  public PrintWriter printf(Locale locale, String format, Object... args) { return format(locale, format, args); }
  public PrintWriter format(String format, Object... args) { return format(Locale.chosen, format, args); }
  public PrintWriter append(char c) { return (PrintWriter) super.append(c); }
  public PrintWriter append(CharSequence text) { return (PrintWriter) super.append(text); }
  public PrintWriter append(CharSequence text, int start, int end) { return append(slice(text, start, end)); }

  public void println() {
    attempt(() -> {
      out.write("\n");
      if (flushesLines) out.flush();
    });
  }

  public PrintWriter format(Locale locale, String format, Object... args) {
    attempt(() -> {
      new Formatter(this).format(locale, format, args);
      if (flushesLines) out.flush();
    });
    return this;
  }

  public boolean checkError() {
    if (out != null) flush();
    return out instanceof PrintWriter ? ((PrintWriter) out).checkError() : stream != null ? stream.checkError() : hasFailed;
  }

  protected void setError() { hasFailed = true; }
  protected void clearError() { hasFailed = false; }

  public void close() {
    if (out != null) attempt(() -> out.close());
    out = null;
  }

  private void attempt(Runnable writing) {
    try {
      if (out == null) hasFailed = true;
      else writing.run();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }
}
