package java.io;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** It reads ahead of what it is asked for, as the JDK's does. */
@Changes
public class BufferedReader extends Reader {
  private static final int UNMARKED = -1;
  private static final int OVERRUN = -2;

  // Null once closed.
  private Reader source;
  private char[] held;
  private int position;
  private int end;
  private int marked = UNMARKED;
  private int markLimit;
  // Set after a line that ended in a carriage return.
  private boolean skipsLineFeed;
  private boolean skippedLineFeedAtMark;

  @Wraps public BufferedReader(Reader source) { this(source, 8192); }

  @Wraps public BufferedReader(Reader source, int size) {
    this.source = Objects.requireNonNull(source);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    jjlab.Operations.reserve(size);
    held = new char[size];
  }

  public boolean markSupported() { return true; }
  public int read() { return hasNext() ? held[position++] : -1; }

  public boolean ready() {
    checkOpen();
    if (skipsLineFeed && (position < end || source.ready())) hasNext();
    return position < end || source.ready();
  }

  public void close() {
    Reader closing = source;
    source = null;
    if (closing != null) closing.close();
  }

  public void mark(int limit) {
    checkLimit(limit);
    checkOpen();
    marked = position;
    markLimit = limit;
    skippedLineFeedAtMark = skipsLineFeed;
  }

  public void reset() {
    checkOpen();
    if (marked < 0) throw new IOException(marked == OVERRUN ? "Mark invalid" : "Stream not marked");
    position = marked;
    skipsLineFeed = skippedLineFeedAtMark;
  }

  public long skip(long count) {
    if (count < 0) throw new IllegalArgumentException("skip value is negative");
    checkOpen();
    long skipped = 0;
    for (; skipped < count && hasNext(); skipped++) position++;
    return skipped;
  }

  public int read(char[] buffer, int offset, int count) {
    checkOpen();
    checkRange(buffer, offset, count);
    int taken = 0;
    while (taken < count && (taken == 0 || source.ready())) {
      int more = take(buffer, offset + taken, count - taken);
      if (more <= 0) return taken > 0 ? taken : more;
      taken += more;
    }
    return taken;
  }

  public String readLine() { return takeLine(false); }

  final String takeLine(boolean isAfterReturn) {
    skipsLineFeed |= isAfterReturn;
    if (!hasNext()) return null;
    String line = "";
    while (hasNext()) {
      int start = position;
      while (position < end && held[position] != '\n' && held[position] != '\r') position++;
      line += String.valueOf(held, start, position - start);
      if (position == end) continue;
      skipsLineFeed = held[position++] == '\r';
      break;
    }
    return line;
  }

  public Stream<String> lines() {
    return jjlab.Pulled.stream(() -> {
      try {
        return readLine();
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    });
  }

  private int take(char[] buffer, int offset, int count) {
    if (position == end && count >= held.length && marked < 0 && !skipsLineFeed) return source.read(buffer, offset, count);
    if (!hasNext()) return -1;
    int taken = Math.min(count, end - position);
    for (int i = 0; i < taken; i++) buffer[offset + i] = held[position++];
    return taken;
  }

  private boolean hasNext() {
    checkOpen();
    if (position == end && !refill()) return false;
    if (!skipsLineFeed) return true;
    skipsLineFeed = false;
    if (held[position] == '\n') position++;
    return hasNext();
  }

  /** What follows the mark is kept until it passes its limit. */
  private boolean refill() {
    if (marked >= 0 && position - marked >= markLimit) marked = OVERRUN;
    if (marked < 0) {
      position = 0;
    } else {
      held = Arrays.copyOfRange(held, marked, marked + Math.max(held.length, markLimit));
      position -= marked;
      marked = 0;
    }
    end = position;
    int count = 0;
    while (count == 0) count = source.read(held, position, held.length - position);
    end += Math.max(count, 0);
    return count > 0;
  }

  private void checkOpen() {
    if (source == null) throw new IOException("Stream closed");
  }
}
