package java.io;

/** As in Java 17, a last line that has no end counts once the end of the input has been read. */
public class LineNumberReader extends BufferedReader {
  private int lineNumber;
  private boolean isAfterReturn;
  private boolean isInLine;
  private int lineNumberAtMark;
  private boolean wasAfterReturn;

  @Wraps public LineNumberReader(Reader source) { super(source); }
  @Wraps public LineNumberReader(Reader source, int size) { super(source, size); }

  public void setLineNumber(int number) { lineNumber = number; }
  @Reads public int getLineNumber() { return lineNumber; }

  public int read() {
    int c = super.read();
    if (isAfterReturn && c == '\n') c = super.read();
    isAfterReturn = false;
    count(c);
    return c == '\r' ? '\n' : c;
  }

  public int read(char[] buffer, int offset, int count) {
    int taken = super.read(buffer, offset, count);
    if (taken < 0) count(-1);
    for (int i = 0; i < taken; i++) count(buffer[offset + i]);
    return taken;
  }

  public String readLine() {
    String line = takeLine(isAfterReturn);
    if (line != null || isInLine) lineNumber++;
    isAfterReturn = isInLine = false;
    return line;
  }

  public long skip(long count) {
    if (count < 0) throw new IllegalArgumentException("skip() value is negative");
    long skipped = skipByReading(count);
    if (skipped > 0) isInLine = false;
    return skipped;
  }

  public void mark(int limit) {
    super.mark(isAfterReturn ? limit + 1 : limit);
    lineNumberAtMark = lineNumber;
    wasAfterReturn = isAfterReturn;
  }

  public void reset() {
    super.reset();
    lineNumber = lineNumberAtMark;
    isAfterReturn = wasAfterReturn;
  }

  private void count(int c) {
    if (c == '\r' || c == '\n' && !isAfterReturn || c < 0 && isInLine) lineNumber++;
    if (c >= 0) isAfterReturn = c == '\r';
    isInLine = c >= 0 && c != '\r' && c != '\n';
  }
}
