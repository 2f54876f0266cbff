/** The runtime's stream. SimpleCharStream, StringProvider and the like are other names for it. */
/*{openIfUserStream}*/
@Foreign
@Stream
public class CharStream {
  @Steers
  public char readChar() {
    return orFail(read());
  }

  @Steers
  public char BeginToken() {
    return orFail(begin());
  }

  @Steers
  public char beginToken() {
    return BeginToken();
  }

  private static char orFail(int character) {
    if (character < 0) throw new java.io.IOException();
    return (char) character;
  }

  public char[] GetSuffix(int length) {
    return suffix(length).toCharArray();
  }

  public char[] getSuffix(int length) {
    return GetSuffix(length);
  }

  @Steers @Js("$0.backup($1)") public native void backup(int amount);
  @Js("$0.getImage()") public native String GetImage();
  @Js("$0.getImage()") public native String getImage();
  @Js("$0.getBeginLine()") public native int getBeginLine();
  @Js("$0.getBeginColumn()") public native int getBeginColumn();
  @Js("$0.getEndLine()") public native int getEndLine();
  @Js("$0.getEndColumn()") public native int getEndColumn();
  @Js("$0.getEndLine()") public native int getLine();
  @Js("$0.getEndColumn()") public native int getColumn();
  @Js("$0.readChar()") private native int read();
  @Js("$0.beginToken()") private native int begin();
  @Js("$0.getSuffix($1)") private native String suffix(int length);

  @Js("new jj.StringCharStream($1, jj_lexicon.unicodeEscapes)")
  static native CharStream jj_create(String text);

  static CharStream jj_create(java.io.Reader reader) {
    StringBuilder text = new StringBuilder();
    for (int character; (character = reader.read()) >= 0; ) text.append((char) character);
    return jj_create(text.toString());
  }

  static CharStream jj_create(CharStream provider) {
    return provider;
  }

  static CharStream jj_create(java.io.Reader reader, int line, int column, int... bufferSize) {
    return jj_create(jj_create(reader), line, column);
  }

  static CharStream jj_create(CharStream provider, int line, int column, int... bufferSize) {
    if (line != 1 || column != 1) throw new UnsupportedOperationException("A stream can only start at line 1, column 1");
    return provider;
  }
}
