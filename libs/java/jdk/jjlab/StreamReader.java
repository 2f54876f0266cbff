package jjlab;

/** Reads one of the runtime's streams. */
public class StreamReader extends java.io.Reader {
  private final Object stream;

  public StreamReader(Object input) {
    stream = open(input);
  }

  public static String readAll(java.io.Reader reader) {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[4096];
    for (int count; (count = reader.read(buffer, 0, buffer.length)) >= 0; ) text.append(new String(buffer, 0, count));
    return text.toString();
  }

  public int read(char[] buffer, int offset, int count) {
    int taken = 0;
    for (int character; taken < count && (character = next(stream)) >= 0; ) buffer[offset + taken++] = (char) character;
    return taken == 0 && count > 0 ? -1 : taken;
  }

  public void close() {
    finish(stream);
  }

  @Js("($1.beginToken ? $1 : new jj.SimpleCharStream($1))") private static native Object open(Object input);
  @Js("$1.beginToken()") private static native int next(Object stream);
  @Js("$1.done?.()") private static native void finish(Object stream);
}
