package java.io;

@Changes @Prints
public abstract class OutputStream implements Closeable, Flushable {
  /** Whether it leads to the run's output, as for a Writer. */
  boolean jj_isOutput;

  public static OutputStream nullOutputStream() {
    return new OutputStream() {
      private boolean isClosed;

      public void close() { isClosed = true; }

      public void write(int value) {
        if (isClosed) throw new IOException("Stream closed");
      }

      public void write(byte[] bytes, int offset, int count) {
        jjlab.Bytes.checkRange(bytes, offset, count);
        write(0);
      }
    };
  }

  public abstract void write(int value);
  public void write(byte[] bytes) { write(bytes, 0, bytes.length); }
  public void flush() {}
  public void close() {}

  public void write(byte[] bytes, int offset, int count) {
    jjlab.Bytes.checkRange(bytes, offset, count);
    for (int i = 0; i < count; i++) write(bytes[offset + i]);
  }
}
