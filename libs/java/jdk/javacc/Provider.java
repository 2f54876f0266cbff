public interface Provider {
  int read(char[] buffer, int offset, int count);

  void close();
}
