/** One of the runtime's streams as a Java class, for a stream that is written in Java to extend. */
public class SimpleCharStream implements CharStream {
  private final RuntimeCharStream inner;

  public SimpleCharStream(java.io.Reader reader) { inner = new RuntimeCharStream(reader); }
  public SimpleCharStream(java.io.Reader reader, int line, int column) { inner = new RuntimeCharStream(reader, line, column); }
  public SimpleCharStream(java.io.Reader reader, int line, int column, int size) { this(reader, line, column); }
  public void ReInit(java.io.Reader reader) { inner.ReInit(reader); }
  public void ReInit(java.io.Reader reader, int line, int column) { inner.ReInit(reader, line, column); }

  /** As in JavaCC, the first character of a token passes through `readChar` too. */
  public char BeginToken() {
    inner.BeginToken();
    inner.backup(1);
    return readChar();
  }

  public char readChar() { return inner.readChar(); }
  public void backup(int amount) { inner.backup(amount); }
  public String GetImage() { return inner.GetImage(); }
  public char[] GetSuffix(int length) { return inner.GetSuffix(length); }
  public void Done() { inner.Done(); }
  public int getBeginLine() { return inner.getBeginLine(); }
  public int getBeginColumn() { return inner.getBeginColumn(); }
  public int getEndLine() { return inner.getEndLine(); }
  public int getEndColumn() { return inner.getEndColumn(); }
  public int getLine() { return getEndLine(); }
  public int getColumn() { return getEndColumn(); }
  public int getTabSize() { return inner.getTabSize(); }
  public void setTabSize(int size) { inner.setTabSize(size); }
  public boolean getTrackLineColumn() { return inner.getTrackLineColumn(); }
  public void setTrackLineColumn(boolean tracks) { inner.setTrackLineColumn(tracks); }
  public void adjustBeginLineColumn(int line, int column) { inner.adjustBeginLineColumn(line, column); }
}
