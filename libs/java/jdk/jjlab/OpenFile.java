package jjlab;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** One of the machine's open files, with a position. */
@Changes @Prints
class OpenFile extends InputStream {
  /** Null once closed. */
  private Object jj_file;
  private final int mode;
  double position;

  OpenFile(Object opened, int mode) {
    jj_file = opened;
    this.mode = mode;
  }

  /** As the classes of java.io open a file. */
  static OpenFile of(String path, int mode) {
    if (path.indexOf(0) >= 0) throw new FileNotFoundException("Invalid file path");
    Object opened = Disk.open(path, mode);
    String fault = Disk.faultOf(opened);
    if (fault == null && Disk.kindOf(path, true).equals("folder")) {
      shut(opened);
      fault = "EISDIR";
    }
    if (fault != null) throw new FileNotFoundException(path + " (" + Disk.reasonFor(fault) + ")");
    return new OpenFile(opened, mode);
  }

  public int read() { return readThroughArray(); }
  public int available() { return (int) Math.max(size() - position, 0); }
  double size() { return asNumber(checked(askForSize(file()))); }

  public int read(byte[] buffer, int offset, int count) {
    Bytes.checkRange(buffer.length, offset, count);
    if (count == 0) return 0;
    int taken = Bytes.in(checked(take(file(), position, count)), buffer, offset);
    if (taken > 0) position += taken;
    return taken;
  }

  public long skip(long count) {
    file();
    if (position + count < 0) throw new IOException("Invalid argument");
    position += count;
    return count;
  }

  void write(byte[] bytes, int offset, int count) {
    Bytes.checkRange(bytes.length, offset, count);
    if (count == 0) return;
    Object file = file();
    if ((mode & Disk.WRITE) == 0) throw new IOException("Bad file descriptor");
    checked(put(file, position, Bytes.out(bytes, offset, count)));
    position += count;
  }

  void resize(double size) {
    Object file = file();
    if ((mode & Disk.WRITE) == 0 || size < 0) throw new IOException("Invalid argument");
    checked(cut(file, size));
    position = Math.min(position, size);
  }

  public void close() {
    Object closing = jj_file;
    jj_file = null;
    if (closing != null) checked(shut(closing));
  }

  OutputStream asOutput() {
    return new OutputStream() {
      public void write(int value) { OpenFile.this.write(new byte[] {(byte) value}, 0, 1); }
      public void write(byte[] bytes, int offset, int count) { OpenFile.this.write(bytes, offset, count); }
      public void close() { OpenFile.this.close(); }
    };
  }

  IOException beingClosed() { return new IOException("Stream Closed"); }

  Object file() {
    if (jj_file == null) throw beingClosed();
    return jj_file;
  }

  private static Object checked(Object result) {
    if (!Disk.worked(result)) throw new IOException(Disk.reasonFor(Disk.faultOf(result)));
    return result;
  }

  @Js("$1") private static native double asNumber(Object value);
  @Js("$.onFiles(() => $1.size())") private static native Object askForSize(Object file);
  @Js("$.onFiles(() => $1.read($2, $3))") private static native Object take(Object file, double at, int count);
  @Js("$.onFiles(() => $1.write($2, $3))") private static native Object put(Object file, double at, Object bytes);
  @Js("$.onFiles(() => $1.resize($2))") private static native Object cut(Object file, double size);
  @Js("$.onFiles(() => $1.close())") static native Object shut(Object file);
}
