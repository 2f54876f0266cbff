package java.io;

@Changes
public interface DataInput {
  @Changes("$0 $1") void readFully(byte[] buffer);
  @Changes("$0 $1") void readFully(byte[] buffer, int offset, int count);
  int skipBytes(int count);
  boolean readBoolean();
  byte readByte();
  int readUnsignedByte();
  short readShort();
  int readUnsignedShort();
  char readChar();
  int readInt();
  long readLong();
  float readFloat();
  double readDouble();
  String readLine();
  String readUTF();
}
