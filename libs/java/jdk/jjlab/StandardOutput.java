package jjlab;

import java.io.OutputStream;

/** As in Java, single bytes wait in a small buffer, and are lost if nothing flushes it. */
final class StandardOutput extends OutputStream {
  private static final int CAPACITY = 128;

  private final int channel;
  private byte[] held;

  StandardOutput(int channel) {
    this.channel = channel;
    jj_isOutput = true;
  }

  public void write(int value) {
    if (held != null && held.length == CAPACITY) flush();
    if (held == null) held = new byte[0];
    held[held.length] = (byte) value;
  }

  public void write(byte[] bytes, int offset, int count) {
    Bytes.checkRange(bytes, offset, count);
    flush();
    print(channel, Bytes.out(bytes, offset, count));
  }

  public void flush() {
    if (held != null) print(channel, Bytes.out(held, 0, held.length));
    held = null;
  }

  public void close() { flush(); }

  @Js("jj_host.machine.printBytes($1, $2)") private static native void print(int channel, Object bytes);
}
