package java.io;

import jjlab.Disk;
import jjlab.OpenFile;

public class FileInputStream extends InputStream {
  private final InputStream source;

  public FileInputStream(String path) { this(new File(path)); }
  public FileInputStream(File file) { source = OpenFile.of(file.getPath(), Disk.READ); }
  public FileInputStream(FileDescriptor descriptor) { source = descriptor.number == 0 ? new jjlab.StandardInput() : null; }

  public int read() { return source.read(); }
  public int read(byte[] buffer) { return source.read(buffer, 0, buffer.length); }
  public int read(byte[] buffer, int offset, int count) { return source.read(buffer, offset, count); }
  public long skip(long count) { return source.skip(count); }
  public int available() { return source.available(); }
  public void close() { source.close(); }
}
