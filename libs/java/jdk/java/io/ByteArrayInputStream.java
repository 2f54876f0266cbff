package java.io;

import jjlab.Bytes;

public class ByteArrayInputStream extends InputStream {
  protected byte[] buf;
  protected int pos;
  protected int mark;
  protected int count;

  public ByteArrayInputStream(byte[] bytes) { this(bytes, 0, bytes.length); }

  public ByteArrayInputStream(byte[] bytes, int offset, int length) {
    buf = bytes;
    pos = mark = offset;
    count = Math.min(offset + length, bytes.length);
  }

  public int read() { return pos < count ? buf[jjlab.Operations.checked((Object[]) (Object) buf, pos++)] & 0xff : -1; }
  public int available() { return count - pos; }
  public boolean markSupported() { return true; }
  public void mark(int limit) { mark = pos; }
  public void reset() { pos = mark; }
  public int readNBytes(byte[] buffer, int offset, int wanted) { return Math.max(read(buffer, offset, wanted), 0); }

  public int read(byte[] buffer, int offset, int wanted) {
    Bytes.checkRange(buffer, offset, wanted);
    if (pos >= count) return -1;
    int taken = Math.min(wanted, count - pos);
    if (taken <= 0) return 0;
    System.arraycopy(buf, pos, buffer, offset, taken);
    pos += taken;
    return taken;
  }

  public byte[] readAllBytes() {
    byte[] rest = java.util.Arrays.copyOfRange(buf, pos, count);
    pos = count;
    return rest;
  }

  public long skip(long wanted) {
    int skipped = (int) (wanted < count - pos ? Math.max(wanted, 0) : count - pos);
    pos += skipped;
    return skipped;
  }

  public long transferTo(OutputStream out) {
    int rest = count - pos;
    if (rest <= 0) return rest;
    out.write(buf, pos, rest);
    pos = count;
    return rest;
  }
}
