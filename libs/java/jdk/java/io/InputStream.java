package java.io;

import java.util.Objects;
import jjlab.Bytes;

@Changes
public abstract class InputStream implements Closeable {
  private static final int PIECE = 8192;

  public static InputStream nullInputStream() {
    return new InputStream() {
      private boolean isClosed;

      public int read() { return available() - 1; }
      public long skip(long count) { return available(); }
      public void skipNBytes(long count) { super.skipNBytes(count + available()); }
      public int readNBytes(byte[] buffer, int offset, int count) { return Math.max(read(buffer, offset, count), 0) + available(); }
      public byte[] readNBytes(int count) { return super.readNBytes(count < 0 ? count : 1); }
      public void close() { isClosed = true; }

      public int available() {
        if (isClosed) throw new IOException("Stream closed");
        return 0;
      }
    };
  }

  public abstract int read();
  @Changes("$0 $1") public int read(byte[] buffer) { return read(buffer, 0, buffer.length); }
  @Varies public int available() { return 0; }
  @Changes public void close() {}
  @Reads public boolean markSupported() { return false; }
  public void mark(int limit) {}
  public void reset() { throw new IOException("mark/reset not supported"); }
  public byte[] readAllBytes() { return readNBytes(Integer.MAX_VALUE); }

  @Changes("$0 $1") public int read(byte[] buffer, int offset, int count) {
    Bytes.checkRange(buffer, offset, count);
    int taken = 0;
    try {
      for (int value; taken < count && (value = read()) != -1; ) buffer[offset + taken++] = (byte) value;
    } catch (IOException failure) {
      if (taken == 0) throw failure;
    }
    return taken == 0 && count > 0 ? -1 : taken;
  }

  public byte[] readNBytes(int count) {
    if (count < 0) throw new IllegalArgumentException("len < 0");
    byte[] all = new byte[0];
    byte[] piece = new byte[Math.min(count, PIECE)];
    for (int taken; (taken = read(piece, 0, Math.min(count - all.length, PIECE))) >= 0; ) {
      jjlab.Operations.reserve(all.length + taken);
      Bytes.copy(piece, 0, all, all.length, taken);
      if (all.length == count) break;
    }
    return all;
  }

  @Changes("$0 $1") public int readNBytes(byte[] buffer, int offset, int count) {
    Bytes.checkRange(buffer, offset, count);
    int total = 0;
    for (int taken; total < count && (taken = read(buffer, offset + total, count - total)) >= 0; ) total += taken;
    return total;
  }

  public long skip(long count) {
    if (count <= 0) return 0;
    byte[] piece = new byte[(int) Math.min(count, 2048)];
    long left = count;
    for (int taken; left > 0 && (taken = read(piece, 0, (int) Math.min(left, piece.length))) >= 0; ) left -= taken;
    return count - left;
  }

  public void skipNBytes(long count) {
    while (count > 0) {
      long skipped = skip(count);
      if (skipped < 0 || skipped > count) throw new IOException("Unable to skip exactly");
      if (skipped == 0 && read() == -1) throw new EOFException();
      count -= Math.max(skipped, 1);
    }
  }

  @Changes("$0 $1") @Prints public long transferTo(OutputStream out) {
    Objects.requireNonNull(out, "out");
    byte[] piece = new byte[PIECE];
    long total = 0;
    for (int taken; (taken = read(piece, 0, PIECE)) >= 0; total += taken) out.write(piece, 0, taken);
    return total;
  }

  final int readThroughArray() {
    byte[] one = {0};
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
