package java.io;

@Changes @Prints
public interface DataOutput {
  void write(int value);
  void write(byte[] bytes);
  void write(byte[] bytes, int offset, int count);
  void writeBoolean(boolean value);
  void writeByte(int value);
  void writeShort(int value);
  void writeChar(int value);
  void writeInt(int value);
  void writeLong(long value);
  void writeFloat(float value);
  void writeDouble(double value);
  void writeBytes(String text);
  void writeChars(String text);
  void writeUTF(String text);
}
