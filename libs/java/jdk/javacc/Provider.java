public interface Provider extends java.io.Closeable {
  int read(char[] buffer, int offset, int count);

  void close();
}
