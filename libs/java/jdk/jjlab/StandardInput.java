package jjlab;

import java.io.IOException;
import java.io.InputStream;

final class StandardInput extends InputStream {
  private boolean isClosed;

  public int read() { return readThroughArray(); }
  public void close() { isClosed = true; }

  public int read(byte[] buffer, int offset, int count) {
    Bytes.checkRange(buffer.length, offset, count);
    if (count == 0) return 0;
    checkOpen();
    return Bytes.in(take(count), buffer, offset);
  }

  public int available() {
    checkOpen();
    return waiting();
  }

  private void checkOpen() {
    if (isClosed) throw new IOException("Stream Closed");
  }

  @Js("jj_host.machine.readInput($1)") private static native Object take(int count);
  @Js("Math.min(jj_host.machine.availableInput(), 0x7fffffff)") private static native int waiting();
}
