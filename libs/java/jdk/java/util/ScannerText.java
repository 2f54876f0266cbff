package java.util;

import java.io.IOException;
import java.nio.CharBuffer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a Scanner has read, and the searches in it. It reads as the JDK's does, which a second reader of the same source
 * can tell: up to 1,024 characters at first, and more only when a search could turn out differently.
 */
final class ScannerText {
  private static final int ANYWHERE = 0, AT_START = 1, WHOLE = 2;

  private final Readable source;
  private int capacity = 1024;
  private String text = "";
  private boolean hasPairs;
  int position;
  /** A position to go back to, or -1. What follows it is kept. */
  int saved = -1;
  boolean hasEnded;
  IOException failure;
  /** Null stands for white space, which needs no regular expression. */
  Pattern delimiter;
  /** Those of the last match and its groups, as Matcher keeps them. */
  int[] bounds;

  ScannerText(Readable source) { this.source = source; }

  boolean isExhausted() { return hasEnded && position == text.length(); }
  String group(int group) { return bounds[2 * group] < 0 ? null : text.substring(bounds[2 * group], bounds[2 * group + 1]); }

  boolean hasToken() {
    for (; ; readMore()) {
      position = afterDelimiter(false);
      if (position < text.length() || hasEnded) return position < text.length();
    }
  }

  /** Passes the delimiter, and gives the token without passing it. Null at the end. */
  String token() {
    int start;
    while ((start = afterDelimiter(true)) < 0) readMore();
    position = start;
    int end;
    while ((end = position == text.length() ? -1 : tokenEnd()) < 0 && !hasEnded) readMore();
    if (position == text.length()) return null;
    bounds = new int[] {position, end < 0 ? text.length() : end};
    return group(0);
  }

  /** Passes the line, and gives it without its end. Null if there is none. */
  String line() {
    int end;
    while (((end = lineEnd()) == text.length() || end == text.length() - 1 && text.unitAt(end) == '\r') && !hasEnded) readMore();
    if (position == text.length()) return null;
    int start = position;
    position = end == text.length() ? end : text.startsWith("\r\n", end) ? end + 2 : end + 1;
    bounds = position > end ? new int[] {start, position, end, position} : new int[] {start, end, -1, -1};
    return text.substring(start, end);
  }

  /** How far it is to the end of the line. */
  int restOfLine() {
    while (lineEnd() == text.length() && !hasEnded) readMore();
    return lineEnd() - position;
  }

  /** Passes the match, if there is one within `horizon` characters. A horizon of 0 has no bound. */
  boolean find(Pattern pattern, int horizon, boolean isAnchored) {
    for (; ; readMore()) {
      boolean isBounded = horizon > 0 && horizon <= text.length() - position;
      Object search = trace(pattern.compiled, isAnchored ? AT_START : ANYWHERE, text, position, isBounded ? position + horizon : text.length());
      bounds = boundsOf(search);
      boolean mayChange = isBounded ? bounds != null && needsEnd(search) : hitsEnd(search) || bounds == null && !isAnchored;
      if (hasEnded || !mayChange) break;
    }
    if (bounds != null) position = bounds[1];
    return bounds != null;
  }

  /** Whether the token that was found last matches as a whole. */
  boolean matches(Pattern pattern) {
    int[] found = boundsOf(trace(pattern.compiled, WHOLE, text, bounds[0], bounds[1]));
    if (found != null) bounds = found;
    return found != null;
  }

  MatchResult result() {
    String whole = text;
    int[] all = bounds;
    return new MatchResult() {
      public int groupCount() { return all.length / 2 - 1; }
      public int start() { return all[0]; }
      public int start(int group) { return all[indexOf(group)]; }
      public int end() { return all[1]; }
      public int end(int group) { return all[indexOf(group) + 1]; }
      public String group() { return group(0); }
      public String group(int group) { return start(group) < 0 ? null : whole.substring(start(group), end(group)); }

      private int indexOf(int group) {
        if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
        return 2 * group;
      }
    };
  }

  /** If it `mustBeWhole`, this gives -1 where more input could lengthen the delimiter. */
  private int afterDelimiter(boolean mustBeWhole) {
    int end = position;
    if (delimiter == null) {
      while (end < text.length() && isSpace(text.unitAt(end))) end++;
      return mustBeWhole && !hasEnded && end == text.length() ? -1 : end;
    }
    int[] found = run(delimiter.compiled, AT_START, text, position, hasPairs);
    if (!mustBeWhole || hasEnded) return found == null ? position : found[1];
    if (position == text.length()) return -1;
    return found == null ? position : hitsEnd(trace(delimiter.compiled, AT_START, text, position, text.length())) ? -1 : found[1];
  }

  /** -1 if no delimiter surely follows. */
  private int tokenEnd() {
    if (delimiter == null) {
      for (int end = position; end < text.length(); end++) if (isSpace(text.unitAt(end))) return end;
      return -1;
    }
    int[] found = run(delimiter.compiled, ANYWHERE, text, position, hasPairs);
    if (found != null && found[1] == position) found = run(delimiter.compiled, ANYWHERE, text, position + 1, hasPairs);
    if (found == null) return -1;
    return found[1] >= text.length() - 2 && !hasEnded && needsEnd(trace(delimiter.compiled, AT_START, text, found[0], text.length())) ? -1 : found[0];
  }

  private int lineEnd() {
    for (int end = position; end < text.length(); end++) {
      char c = text.unitAt(end);
      if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) return end;
    }
    return text.length();
  }

  private static boolean isSpace(char c) { return (c <= ' ' || c >= 0x80) && Character.isWhitespace(c); }

  private void readMore() {
    if (text.length() == capacity) {
      int passed = saved < 0 ? position : saved;
      if (passed == 0) capacity *= 2;
      text = text.substring(passed);
      position -= passed;
      if (saved >= 0) saved = 0;
    }
    CharBuffer room = CharBuffer.allocate(capacity - text.length());
    try {
      hasEnded = source.read(room) < 0;
    } catch (IOException thrown) {
      failure = thrown;
      hasEnded = true;
    }
    text += room.flip().takeRest();
    hasPairs = hasSurrogates(text);
  }

  @Js("/[\\ud800-\\udfff]/.test($1)") private static native boolean hasSurrogates(String text);
  @Js("$.runRegex($1, $2, $3, $4, $4, $5)") private static native int[] run(Object compiled, int mode, String text, int from, boolean hasPairs);
  @Js("$.traceRegex($1, $2, $3, $4, $4, $5)") private static native Object trace(Object compiled, int mode, String text, int from, int limit);
  @Js("$1.bounds[0] < 0 ? null : $1.bounds") private static native int[] boundsOf(Object search);
  @Js("$1.hitsEnd") private static native boolean hitsEnd(Object search);
  @Js("$1.needsEnd") private static native boolean needsEnd(Object search);
}
