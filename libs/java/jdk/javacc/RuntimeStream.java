/** One of the runtime's streams, as the class that JavaCC would write. */
/*?userStream*/ @Open
@Stream
public class /*{Class}*/ /*{streamExtends}*/ implements CharStream {
  public static final boolean staticFlag = /*{isStatic}*/;
  /*?shared*/ private static boolean jj_isMade;

  @Js("$0.jj_inner") private Object inner;

  public /*{Class}*/(java.io.Reader reader) { this(reader, 1, 1); }
  public /*{Class}*/(java.io.InputStream bytes) { this(bytes, 1, 1); }
  public /*{Class}*/(java.io.InputStream bytes, String charset) { this(bytes, charset, 1, 1); }
  public /*{Class}*/(java.io.InputStream bytes, int line, int column, int... size) { this(bytes, (String) null, line, column); }
  /*?pgcc*/ public /*{Class}*/(java.io.InputStream bytes, java.nio.charset.Charset charset) { this(bytes, charset, 1, 1); }
  /*?pgcc*/ public /*{Class}*/(java.io.InputStream bytes, java.nio.charset.Charset charset, int line, int column, int... size) { this(new java.io.InputStreamReader(bytes, charset), line, column); }
  public /*{Class}*/(Provider provider) { this(provider, 1, 1); }
  public /*{Class}*/(Provider provider, int line, int column, int... size) { this(readerOf(provider), line, column); }

  public /*{Class}*/(java.io.InputStream bytes, String charset, int line, int column, int... size) {
    this(readerOf(bytes, charset), line, column);
  }

  public /*{Class}*/(java.io.Reader reader, int line, int column, int... size) {
    /*?shared*/ if (jj_isMade) throw new Error("\n   ERROR: Second call to the constructor of a static /*{Class}*/.\n       You must either use ReInit() or set the JavaCC option STATIC to false\n       during the generation of this class.");
    /*?shared*/ jj_isMade = true;
    wrap(create(sourceOf(reader), line, column));
  }

  // A subclass of ParserGeneratorCC's AbstractCharStream supplies the characters by `streamRead`.
  /*?isBase*/ public static final int DEFAULT_BUF_SIZE = 4096;
  /*?isBase*/ /*{Class}*/() {}
  /*?isBase*/ public /*{Class}*/(int line, int column, int size) { wrap(create(sourceOf(ownReader()), line, column)); }
  /*?isBase*/ @Steers public final void reInit(int line, int column, int size) { ReInit(ownReader(), line, column); }
  /*?isBase*/ protected int streamRead(char[] buffer, int offset, int count) { return -1; }
  /*?isBase*/ protected void streamClose() {}
  /*?isBase*/ private java.io.Reader ownReader() {
  /*?isBase*/   return new java.io.Reader() {
  /*?isBase*/     public int read(char[] buffer, int offset, int count) { return streamRead(buffer, offset, count); }
  /*?isBase*/     public void close() { streamClose(); }
  /*?isBase*/   };
  /*?isBase*/ }

  private /*{Class}*/(boolean isMade, Object stream) {
    wrap(stream);
  }

  /** For a stream that the host has made. */
  static Object jj_over(Object stream) {
    return new /*{Class}*/(true, stream);
  }

  @Steers public void ReInit(java.io.Reader reader) { ReInit(reader, 1, 1); }
  @Steers public void ReInit(java.io.Reader reader, int line, int column, int... size) { restart(sourceOf(reader), line, column); }
  @Steers public void ReInit(java.io.InputStream bytes) { ReInit(bytes, 1, 1); }
  @Steers public void ReInit(java.io.InputStream bytes, String charset) { ReInit(bytes, charset, 1, 1); }
  @Steers public void ReInit(java.io.InputStream bytes, int line, int column, int... size) { ReInit(bytes, null, line, column); }
  @Steers public void ReInit(java.io.InputStream bytes, String charset, int line, int column, int... size) { ReInit(readerOf(bytes, charset), line, column); }
  @Steers public void ReInit(Provider provider) { ReInit(provider, 1, 1); }
  @Steers public void ReInit(Provider provider, int line, int column, int... size) { ReInit(readerOf(provider), line, column); }
  @Steers public void reInit(java.io.Reader reader) { ReInit(reader, 1, 1); }
  @Steers public void reInit(java.io.Reader reader, int line, int column, int... size) { ReInit(reader, line, column); }
  /*?pgcc*/ @Steers public void reInit(java.io.InputStream bytes, java.nio.charset.Charset charset) { reInit(bytes, charset, 1, 1); }
  /*?pgcc*/ @Steers public void reInit(java.io.InputStream bytes, java.nio.charset.Charset charset, int line, int column, int... size) { ReInit(new java.io.InputStreamReader(bytes, charset), line, column); }
  @Steers public void reInit(Provider provider) { ReInit(provider, 1, 1); }
  @Steers public void reInit(Provider provider, int line, int column, int... size) { ReInit(provider, line, column); }

  private static java.io.Reader readerOf(java.io.InputStream bytes, String charset) {
    return charset == null ? new java.io.InputStreamReader(bytes) : new java.io.InputStreamReader(bytes, charset);
  }

  private static java.io.Reader readerOf(Provider provider) {
    return new java.io.Reader() {
      public int read(char[] buffer, int offset, int count) { return provider.read(buffer, offset, count); }
      public void close() { provider.close(); }
    };
  }

  private static Object sourceOf(java.io.Reader reader) {
    /*?readsText*/ return providerOf(new jjlab.ReaderPieces(reader));
    /*?!readsText*/ return jjlab.StreamReader.readAll(reader);
  }

  @Js("({ read: $1.jj_piece.bind($1) })") private static native Object providerOf(Object pieces);
  @Js("new /*{RuntimeClass}*/($1, { .../*{streamOptions}*/, line: $2, column: $3 })") private static native Object create(Object source, int line, int column);
  @Js("($0.jj_inner = $1).jj_java = $0") private native void wrap(Object stream);
  @Js("$0.jj_inner.reInit($1, { line: $2, column: $3 })") private native void restart(Object source, int line, int column);

  @Steers public char readChar() { return orFail(read()); }
  @Steers public char beginToken() { return BeginToken(); }

  /** As in JavaCC, the first character of a token passes through `readChar` too. */
  @Steers
  public char BeginToken() {
    orFail(begin());
    back(1);
    return readChar();
  }

  private static char orFail(int character) {
    if (character < 0) throw new java.io.IOException();
    return (char) character;
  }

  @Steers public void backup(int amount) { back(amount); }
  public char[] GetSuffix(int length) { return suffix(length).toCharArray(); }
  public char[] getSuffix(int length) { return GetSuffix(length); }
  public String getImage() { return GetImage(); }
  public int getLine() { return getEndLine(); }
  public int getColumn() { return getEndColumn(); }
  @Steers public void done() { Done(); }

  @Js("$0.jj_inner.getImage()") public native String GetImage();
  @Js("$0.jj_inner.getBeginLine()") public native int getBeginLine();
  @Js("$0.jj_inner.getBeginColumn()") public native int getBeginColumn();
  @Js("$0.jj_inner.getEndLine()") public native int getEndLine();
  @Js("$0.jj_inner.getEndColumn()") public native int getEndColumn();
  @Js("$0.jj_inner.getBeginOffset()") public native int getBeginOffset();
  @Js("$0.jj_inner.getEndOffset()") public native int getEndOffset();
  @Steers @Js("$0.jj_inner.done()") public native void Done();
  @Js("$0.jj_inner.getTabSize()") public native int getTabSize();
  @Setting("stream") @Steers @Js("$0.jj_inner.setTabSize($1)") public native void setTabSize(int size);
  @Js("$0.jj_inner.getTrackLineColumn()") public native boolean getTrackLineColumn();
  @Js("$0.jj_inner.getTrackLineColumn()") public native boolean isTrackLineColumn();
  @Steers @Js("$0.jj_inner.setTrackLineColumn($1)") public native void setTrackLineColumn(boolean tracks);
  @Steers @Js("$0.jj_inner.adjustBeginLineColumn($1, $2)") public native void adjustBeginLineColumn(int line, int column);
  /*?string*/ @Js("$0.jj_inner.offsetAt($1, $2)") public native int offsetAt(int line, int column);
  /*?string*/ @Js("$0.jj_inner.positionAt($1).line") public native int lineAt(int offset);
  /*?string*/ @Js("$0.jj_inner.positionAt($1).column") public native int columnAt(int offset);
  /*?bytes*/ @Js("$0.jj_inner.getLineEnds()") public native String[] getLineEnds();
  /*?binary*/ @Js("$0.jj_inner.getLocation()") public native int getLocation();
  /*?binary*/ @Js("$0.jj_inner.getLength()") public native int getLength();
  /*?binary*/ @Steers @Js("$0.jj_inner.seek($1)") public native void seek(int offset);
  /*?binary*/ @Steers @Js("Array.from(new Int8Array($0.jj_inner.readBytes($1).buffer))") public native byte[] readBytes(int count);
  @Js("$0.jj_inner.readChar()") private native int read();
  @Js("$0.jj_inner.beginToken()") private native int begin();
  @Js("$0.jj_inner.backup($1)") private native void back(int amount);
  @Js("$0.jj_inner.getSuffix($1)") private native String suffix(int length);
}
