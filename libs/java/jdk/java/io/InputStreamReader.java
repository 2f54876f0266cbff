package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.Codec;
import java.util.Objects;

/** Like the JDK's, it takes 8,192 bytes at a time, and waits for more only while it has no character to give. */
public class InputStreamReader extends Reader {
  private static final int CAPACITY = 8192;

  // Null once closed.
  private InputStream in;
  private final Charset charset;
  private final Codec codec;
  /** Without one, what cannot be decoded is replaced. */
  private CharsetDecoder policy;
  private final byte[] held = new byte[CAPACITY];
  private int position;
  private int end;
  /** A single character is decoded together with the next, which waits here. */
  private int spare = -1;
  private final char[] pair = new char[2];

  @Wraps public InputStreamReader(InputStream in) { this(in, Charset.defaultCharset()); }
  @Wraps public InputStreamReader(InputStream in, String charset) { this(Objects.requireNonNull(in), Charset.forEncoding(Objects.requireNonNull(charset, "charsetName"))); }

  @Wraps public InputStreamReader(InputStream in, Charset charset) {
    super(in);
    this.in = in;
    this.charset = Objects.requireNonNull(charset, "charset");
    codec = charset.newCodec();
  }

  @Wraps public InputStreamReader(InputStream in, CharsetDecoder decoder) {
    this(in, decoder.charset());
    policy = decoder;
  }

  @Reads public String getEncoding() { return in == null ? null : charset.historicalName; }
  public int read() { return readOne(); }

  public int read(char[] buffer, int offset, int count) {
    checkOpen();
    jjlab.Bytes.checkRange(buffer.length, offset, count);
    if (count == 0) return 0;
    int taken = 0;
    if (spare >= 0) {
      buffer[offset + taken++] = (char) readOne();
      if (count == 1 || !ready()) return 1;
    }
    if (count - taken > 1) return taken + decode(buffer, offset + taken, offset + count);
    int last = readOne();
    if (last >= 0) buffer[offset + taken++] = (char) last;
    return taken > 0 ? taken : -1;
  }

  public boolean ready() {
    checkOpen();
    return spare >= 0 || position < end || hasMoreAtOnce();
  }

  public void close() {
    InputStream closing = in;
    in = null;
    if (closing != null) closing.close();
  }

  private int readOne() {
    int waiting = spare;
    spare = -1;
    if (waiting >= 0) return waiting;
    checkOpen();
    int count = decode(pair, 0, 2);
    if (count == 2) spare = pair[1];
    return count < 0 ? -1 : pair[0];
  }

  private int decode(char[] buffer, int from, int to) {
    int next = from;
    for (boolean hasEnded = false; ; ) {
      int point = position < end ? codec.read(held, position, end, hasEnded) : Codec.INCOMPLETE;
      if (point == Codec.INCOMPLETE) {
        if (hasEnded || next > from && !hasMoreAtOnce()) break;
        hasEnded = !refill();
        continue;
      }
      if (point == Codec.MALFORMED || point == Codec.UNMAPPABLE) point = policy == null ? 0xfffd : policy.substitute(point, codec.length);
      if (point >= 0 && next + (point > 0xffff ? 2 : 1) > to) break;
      if (point > 0xffff) buffer[next++] = Character.highSurrogate(point);
      if (point >= 0) buffer[next++] = point > 0xffff ? Character.lowSurrogate(point) : (char) point;
      position += codec.length;
    }
    return next > from ? next - from : -1;
  }

  private boolean refill() {
    jjlab.Bytes.copy(held, position, held, 0, end -= position);
    position = 0;
    int count = in.read(held, end, CAPACITY - end);
    if (count == 0) throw new IOException("Underlying input stream returned zero bytes");
    end += Math.max(count, 0);
    return count > 0;
  }

  private boolean hasMoreAtOnce() {
    try {
      return in.available() > 0;
    } catch (IOException failure) {
      return false;
    }
  }

  private void checkOpen() {
    if (in == null) throw new IOException("Stream closed");
  }
}
