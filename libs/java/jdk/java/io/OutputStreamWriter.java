package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.Codec;
import java.util.Objects;

/** Like the JDK's, it holds back up to 8,192 bytes. */
public class OutputStreamWriter extends Writer {
  private static final int CAPACITY = 8192;

  // Null once closed.
  private OutputStream out;
  private final Charset charset;
  private final Codec codec;
  /** Without one, what cannot be encoded is replaced. */
  private CharsetEncoder policy;
  /** It grows as it is written to. */
  private final byte[] held = new byte[0];
  private int size;
  /** The first half of a surrogate pair waits for the second. */
  private char half;

  @Wraps public OutputStreamWriter(OutputStream out) { this(out, Charset.defaultCharset()); }
  @Wraps public OutputStreamWriter(OutputStream out, String charset) { this(Objects.requireNonNull(out), Charset.forEncoding(Objects.requireNonNull(charset, "charsetName"))); }

  @Wraps public OutputStreamWriter(OutputStream out, Charset charset) {
    super(out);
    this.out = out;
    this.charset = Objects.requireNonNull(charset, "charset");
    codec = charset.newCodec();
    jj_isOutput = out.jj_isOutput;
  }

  @Wraps public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
    this(out, encoder.charset());
    policy = encoder;
  }

  @Reads public String getEncoding() { return out == null ? null : charset.historicalName; }
  public void write(int c) { hold("" + (char) c); }
  public void write(char[] chars, int offset, int count) { hold(part(chars, offset, count)); }

  public void write(String text, int offset, int count) {
    if (count < 0) throw new IndexOutOfBoundsException();
    hold(part(text, offset, count));
  }

  public Writer append(CharSequence text) {
    hold(shown("" + text));
    return this;
  }

  public void flush() {
    pass("");
    out.flush();
  }

  public void close() {
    OutputStream closing = out;
    if (closing == null) return;
    try {
      if (half != 0) put(half);
      release();
      closing.flush();
    } finally {
      out = null;
      closing.close();
    }
  }

  /** Holds nothing back, but does not flush the stream. */
  void pass(String text) {
    hold(shown(text));
    release();
  }

  private void hold(String text) {
    if (out == null) throw new IOException("Stream closed");
    for (int i = 0; i < text.length(); i++) {
      char c = text.unitAt(i);
      char first = half;
      half = Character.isHighSurrogate(c) ? c : 0;
      boolean completes = first != 0 && Character.isLowSurrogate(c);
      if (first != 0) put(completes ? Character.toCodePoint(first, c) : first);
      if (half == 0 && !completes) put(c);
    }
  }

  private void put(int point) {
    int end = codec.writeOrReplace(point, held, size, policy);
    if (end > CAPACITY) {
      int start = size;
      release();
      jjlab.Bytes.copy(held, start, held, 0, end -= start);
    }
    size = end;
  }

  private void release() {
    int count = size;
    size = 0;
    if (count > 0) out.write(held, 0, count);
  }
}
