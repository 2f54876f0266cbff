package java.io;

public class FilterOutputStream extends OutputStream {
  protected OutputStream out;
  private boolean isClosed;

  @Wraps public FilterOutputStream(OutputStream out) {
    this.out = out;
    jj_isOutput = out != null && out.jj_isOutput;
  }

  public void write(int value) { out.write(value); }
  public void flush() { out.flush(); }

  public void write(byte[] bytes, int offset, int count) {
    jjlab.Bytes.checkRange(bytes.length, offset, count);
    for (int i = 0; i < count; i++) write(bytes[offset + i]);
  }

  public void close() {
    if (isClosed) return;
    isClosed = true;
    try {
      flush();
    } finally {
      out.close();
    }
  }
}
