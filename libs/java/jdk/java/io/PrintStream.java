package java.io;

import java.nio.charset.Charset;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;

@Prints
public class PrintStream extends FilterOutputStream implements Appendable {
  /** System.out and System.err give their text to the machine as it is, so that printing needs no charset. */
  private int channel;
  private OutputStreamWriter encoder;
  private final boolean flushesLines;
  private boolean isSubclass;
  private boolean hasFailed;
  private boolean isClosing;

  PrintStream(int channel) {
    super(new jjlab.StandardOutput(channel));
    this.channel = channel;
    flushesLines = true;
  }

  @Wraps public PrintStream(OutputStream out) { this(out, false); }
  @Wraps public PrintStream(OutputStream out, boolean autoFlush) { this(Objects.requireNonNull(out, "Null output stream"), autoFlush, Charset.defaultCharset()); }
  @Wraps public PrintStream(OutputStream out, boolean autoFlush, String charset) { this(Objects.requireNonNull(out), autoFlush, Charset.forEncoding(charset)); }
  public PrintStream(String path) { this(new FileOutputStream(path)); }
  public PrintStream(String path, String charset) { this(path, Charset.forEncoding(charset)); }
  public PrintStream(String path, Charset charset) { this(new FileOutputStream(path), false, charset); }
  public PrintStream(File file) { this(new FileOutputStream(file)); }
  public PrintStream(File file, String charset) { this(file, Charset.forEncoding(charset)); }
  public PrintStream(File file, Charset charset) { this(new FileOutputStream(file), false, charset); }

  @Wraps public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
    super(out);
    flushesLines = autoFlush;
    isSubclass = getClass() != PrintStream.class;
    encoder = new OutputStreamWriter(this, charset);
  }

  public void print(boolean value) { emit("" + value); }
  public void print(char value) { emit("" + value); }
  public void print(int value) { emit("" + value); }
  public void print(long value) { emit("" + value); }
  public void print(float value) { emit("" + value); }
  public void print(double value) { emit("" + value); }
  public void print(char[] value) { emit(String.valueOf(value)); }
  public void print(String value) { emit("" + value); }
  public void print(Object value) { emit("" + value); }

  // A subclass that overrides `print` sees these calls too.
  public void println() { emit("\n"); }
  public void println(boolean value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(char value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(int value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(long value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(float value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(double value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(char[] value) { if (!isSubclass) emit(String.valueOf(value) + "\n"); else { print(value); emit("\n"); } }
  public void println(String value) { if (!isSubclass) emit(value + "\n"); else { print(value); emit("\n"); } }
  public void println(Object value) { if (!isSubclass) emit(value + "\n"); else { print("" + value); emit("\n"); } }

  public PrintStream printf(String format, Object... args) { return format(format, args); }
  public PrintStream printf(Locale locale, String format, Object... args) { return format(locale, format, args); }

  public PrintStream format(Locale locale, String format, Object... args) {
    if (out == null) hasFailed = true;
    else new Formatter(this).format(locale, format, args);
    return this;
  }

  public PrintStream format(String format, Object... args) {
    if (out == null) hasFailed = true;
    else new Formatter(this).format(format, args);
    return this;
  }

  @Prints public PrintStream append(char c) {
    print(c);
    return this;
  }

  @Prints public PrintStream append(CharSequence text, int start, int end) {
    return append(Writer.slice(text, start, end));
  }

  @Prints public PrintStream append(CharSequence text) {
    print("" + text);
    return this;
  }

  public void write(int value) {
    // The byte may be held back, and later text must not overtake it.
    if (channel > 0) encoder = new OutputStreamWriter(this);
    channel = 0;
    try {
      target().write(value);
      if (flushesLines && value == '\n') out.flush();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public void write(byte[] bytes, int offset, int count) {
    try {
      target().write(bytes, offset, count);
      if (flushesLines) out.flush();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

  @Prints public void flush() {
    try {
      target().flush();
    } catch (IOException failure) {
      hasFailed = true;
    }
  }

  @Prints public void close() {
    if (isClosing) return;
    isClosing = true;
    try {
      if (encoder != null) encoder.close();
      target().close();
    } catch (IOException failure) {
      hasFailed = true;
    }
    out = null;
  }

  public boolean checkError() {
    if (out != null) flush();
    return out instanceof PrintStream ? ((PrintStream) out).checkError() : hasFailed;
  }

  protected void setError() { hasFailed = true; }
  protected void clearError() { hasFailed = false; }

  private OutputStream target() {
    if (out == null) throw new IOException("Stream closed");
    return out;
  }

  private void emit(String text) {
    if (out == null) hasFailed = true;
    else if (channel > 0) show(channel, text);
    else encoder.pass(text);
  }

  @Keeps @Js("jj_host.machine.print($1, String($2))") private static native void show(int channel, String text);
}
