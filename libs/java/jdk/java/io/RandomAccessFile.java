package java.io;

import jjlab.Disk;
import jjlab.OpenFile;

@Changes
public class RandomAccessFile implements DataOutput, DataInput, Closeable {
  private final OpenFile file;
  private final DataInputStream in;
  private final DataOutputStream out;

  public RandomAccessFile(String path, String mode) { this(new File(path), mode); }

  public RandomAccessFile(File path, String mode) {
    if (!mode.equals("r") && !mode.equals("rw") && !mode.equals("rws") && !mode.equals("rwd")) {
      throw new IllegalArgumentException("Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"");
    }
    file = OpenFile.of(path.getPath(), mode.equals("r") ? Disk.READ : Disk.READ | Disk.WRITE | Disk.CREATE);
    in = new DataInputStream(file);
    out = new DataOutputStream(file.asOutput());
  }

  @Varies public long length() { return (long) file.size(); }
  @Changes @Prints public void setLength(long length) { file.resize(length); }
  @Changes public void close() { file.close(); }
  public int read() { return file.read(); }
  @Changes("$0 $1") public int read(byte[] buffer) { return file.read(buffer, 0, buffer.length); }
  @Changes("$0 $1") public int read(byte[] buffer, int offset, int count) { return file.read(buffer, offset, count); }

  @Reads public long getFilePointer() {
    file.file();
    return (long) file.position;
  }

  public void seek(long position) {
    if (position < 0) throw new IOException("Negative seek offset");
    file.skip(position - getFilePointer());
  }

  public int skipBytes(int count) { return count <= 0 ? 0 : (int) file.skip(Math.min(count, length() - getFilePointer())); }
  public final void readFully(byte[] buffer) { in.readFully(buffer); }
  public final void readFully(byte[] buffer, int offset, int count) { in.readFully(buffer, offset, count); }
  public final boolean readBoolean() { return in.readBoolean(); }
  public final byte readByte() { return in.readByte(); }
  public final int readUnsignedByte() { return in.readUnsignedByte(); }
  public final short readShort() { return in.readShort(); }
  public final int readUnsignedShort() { return in.readUnsignedShort(); }
  public final char readChar() { return in.readChar(); }
  public final int readInt() { return in.readInt(); }
  public final long readLong() { return in.readLong(); }
  public final float readFloat() { return in.readFloat(); }
  public final double readDouble() { return in.readDouble(); }
  public final String readUTF() { return in.readUTF(); }

  public final String readLine() {
    String line = "";
    int c;
    while ((c = read()) != -1 && c != '\n' && c != '\r') line += (char) c;
    double end = file.position;
    if (c == '\r' && read() != '\n') file.position = end;
    return c == -1 && line.isEmpty() ? null : line;
  }

  public void write(int value) { out.write(value); }
  public void write(byte[] bytes) { out.write(bytes, 0, bytes.length); }
  public void write(byte[] bytes, int offset, int count) { out.write(bytes, offset, count); }
  public final void writeBoolean(boolean value) { out.writeBoolean(value); }
  public final void writeByte(int value) { out.writeByte(value); }
  public final void writeShort(int value) { out.writeShort(value); }
  public final void writeChar(int value) { out.writeChar(value); }
  public final void writeInt(int value) { out.writeInt(value); }
  public final void writeLong(long value) { out.writeLong(value); }
  public final void writeFloat(float value) { out.writeFloat(value); }
  public final void writeDouble(double value) { out.writeDouble(value); }
  public final void writeBytes(String text) { out.writeBytes(text); }
  public final void writeChars(String text) { out.writeChars(text); }
  public final void writeUTF(String text) { out.writeUTF(text); }
}
