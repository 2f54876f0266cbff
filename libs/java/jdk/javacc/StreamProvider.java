public class StreamProvider implements Provider {
  java.io.Reader _reader;

  public StreamProvider(java.io.Reader reader) { _reader = reader; }
  public StreamProvider(java.io.InputStream bytes) { this(new java.io.BufferedReader(new java.io.InputStreamReader(bytes))); }
  public StreamProvider(java.io.InputStream bytes, String charset) { this(new java.io.BufferedReader(new java.io.InputStreamReader(bytes, charset))); }
  public StreamProvider(java.io.InputStream bytes, java.nio.charset.Charset charset) { this(new java.io.BufferedReader(new java.io.InputStreamReader(bytes, charset))); }

  /** As in JavaCC, a read that gives nothing ends the input. */
  public int read(char[] buffer, int offset, int count) {
    int taken = _reader.read(buffer, offset, count);
    return taken == 0 && count > 0 ? -1 : taken;
  }

  public void close() { _reader.close(); }
}
