package java.io;

/** It gives the low byte of each character. */
public class StringBufferInputStream extends InputStream {
  protected String buffer;
  protected int pos;
  protected int count;

  public StringBufferInputStream(String text) {
    buffer = text;
    count = text.length();
  }

  public int read() { return pos < count ? buffer.charAt(pos++) & 0xff : -1; }
  public int available() { return count - pos; }
  public void reset() { pos = 0; }

  public int read(byte[] target, int offset, int wanted) {
    jjlab.Bytes.checkRange(target.length, offset, wanted);
    if (pos >= count) return -1;
    int taken = Math.min(wanted, count - pos);
    for (int i = 0; i < taken; i++) target[offset + i] = (byte) buffer.charAt(pos++);
    return taken;
  }

  public long skip(long wanted) {
    int skipped = (int) Math.max(Math.min(wanted, count - pos), 0);
    pos += skipped;
    return skipped;
  }
}
