package java.io;

public class CharArrayReader extends Reader {
  /** Null once closed. */
  protected char[] buf;
  protected int pos;
  protected int markedPos;
  protected int count;

  public CharArrayReader(char[] chars) { this(chars, 0, chars.length); }

  public CharArrayReader(char[] chars, int offset, int length) {
    if (offset < 0 || offset > chars.length || length < 0 || offset + length < 0) throw new IllegalArgumentException();
    buf = chars;
    pos = markedPos = offset;
    count = Math.min(offset + length, chars.length);
  }

  public int read() { return remaining() > 0 ? buf[pos++] : -1; }
  public int read(java.nio.CharBuffer target) { return remaining() > 0 ? super.read(target) : -1; }
  public boolean ready() { return remaining() > 0; }
  public boolean markSupported() { return true; }
  public void close() { buf = null; }

  public int read(char[] buffer, int offset, int wanted) {
    int taken = Math.min(wanted, remaining());
    checkRange(buffer, offset, wanted);
    if (taken <= 0) return wanted == 0 ? 0 : -1;
    System.arraycopy(buf, pos, buffer, offset, taken);
    pos += taken;
    return taken;
  }

  public long skip(long wanted) {
    int skipped = (int) Math.max(Math.min(remaining(), wanted), 0);
    pos += skipped;
    return skipped;
  }

  public void mark(int limit) {
    remaining();
    markedPos = pos;
  }

  public void reset() {
    remaining();
    pos = markedPos;
  }

  private int remaining() {
    if (buf == null) throw new IOException("Stream closed");
    return count - pos;
  }
}
