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
  @Js("$0.getBeginOffset()") public native int getBeginOffset();
  @Js("$0.getEndOffset()") public native int getEndOffset();
  @Steers @Js("$0.done()") public native void Done();
  @Steers @Js("$0.done()") public native void done();
  @Js("$0.getTabSize()") public native int getTabSize();
  @Steers @Js("$0.setTabSize($1)") public native void setTabSize(int size);
  @Js("$0.getTrackLineColumn()") public native boolean getTrackLineColumn();
  @Js("$0.getTrackLineColumn()") public native boolean isTrackLineColumn();
  @Steers @Js("$0.setTrackLineColumn($1)") public native void setTrackLineColumn(boolean tracks);
  @Steers @Js("$0.adjustBeginLineColumn($1, $2)") public native void adjustBeginLineColumn(int line, int column);
  /*{streamExtras}*/
  @Js("$0.readChar()") private native int read();
  @Js("$0.beginToken()") private native int begin();
  @Js("$0.getSuffix($1)") private native String suffix(int length);
  @Js("$0.reInit($1, { line: $2, column: $3 })") private native void restart(String text, int line, int column);

  @Steers public void ReInit(java.io.Reader reader) { ReInit(reader, 1, 1); }
  @Steers public void ReInit(CharStream provider) { ReInit(provider, 1, 1); }
  @Steers public void reInit(java.io.Reader reader) { ReInit(reader, 1, 1); }
  @Steers public void reInit(CharStream provider) { ReInit(provider, 1, 1); }
  @Steers public void reInit(java.io.Reader reader, int line, int column, int... bufferSize) { ReInit(reader, line, column); }
  @Steers public void reInit(CharStream provider, int line, int column, int... bufferSize) { ReInit(provider, line, column); }

  @Steers
  public void ReInit(java.io.Reader reader, int line, int column, int... bufferSize) {
    restart(jjlab.StreamReader.readAll(reader), line, column);
  }

  @Steers
  public void ReInit(CharStream provider, int line, int column, int... bufferSize) {
    ReInit(new jjlab.StreamReader(provider), line, column);
  }

  @Js("new /*{StreamClass}*/($1)")
  static native CharStream jj_create(String text);

  static CharStream jj_create(java.io.Reader reader) {
    return jj_create(jjlab.StreamReader.readAll(reader));
  }

  static CharStream jj_create(CharStream provider) {
    return provider;
  }

  static CharStream jj_create(java.io.Reader reader, int line, int column, int... bufferSize) {
    return jj_create(jj_create(reader), line, column);
  }

  static CharStream jj_create(CharStream provider, int line, int column, int... bufferSize) {
    provider.adjustBeginLineColumn(line, column);
    return provider;
  }
}
