package java.io;

import jjlab.Disk;
import jjlab.OpenFile;

public class FileOutputStream extends OutputStream {
  /** Null once closed. */
  private OutputStream target;

  public FileOutputStream(String path) { this(new File(path), false); }
  public FileOutputStream(String path, boolean appends) { this(new File(path), appends); }
  public FileOutputStream(File file) { this(file, false); }

  public FileOutputStream(File file, boolean appends) {
    target = OpenFile.of(file.getPath(), Disk.WRITE | Disk.CREATE | (appends ? Disk.APPEND : Disk.TRUNCATE)).asOutput();
  }

  public FileOutputStream(FileDescriptor descriptor) {
    target = new jjlab.StandardOutput(Math.max(descriptor.number, 1));
    jj_isOutput = true;
  }

  public void write(int value) { pass(new byte[] {(byte) value}, 0, 1); }
  public void write(byte[] bytes) { pass(bytes, 0, bytes.length); }
  public void write(byte[] bytes, int offset, int count) { pass(bytes, offset, count); }

  public void close() {
    OutputStream closing = target;
    target = null;
    if (closing != null) closing.close();
  }

  private void pass(byte[] bytes, int offset, int count) {
    if (target != null) target.write(bytes, offset, count);
    else if (count != 0) throw new IOException("Stream Closed");
  }
}
