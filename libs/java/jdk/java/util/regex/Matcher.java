package java.util.regex;

import java.util.function.Function;

@Reads
public final class Matcher implements MatchResult {
  private static final int ANYWHERE = 0;
  private static final int AT_START = 1;
  private static final int WHOLE = 2;

  private Pattern pattern;
  private String text;
  private int regionStart;
  private int regionEnd;
  // The start and end of each group, counted from the start of the region. Null without a match.
  private int[] bounds;
  private int searchFrom;
  private int appendFrom;

  Matcher(Pattern pattern, CharSequence input) {
    this.pattern = pattern;
    reset(input);
  }

  public static String quoteReplacement(String text) { return text.replace("\\", "\\\\").replace("$", "\\$"); }

  public Pattern pattern() { return pattern; }
  public int regionStart() { return regionStart; }
  public int regionEnd() { return regionEnd; }
  @Advances public Matcher reset() { return region(0, text.length()); }

  @Advances public Matcher reset(CharSequence input) {
    text = input.toString();
    return reset();
  }

  @Advances public Matcher region(int start, int end) {
    if (start < 0 || start > text.length()) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > text.length()) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    regionStart = start;
    regionEnd = end;
    bounds = null;
    searchFrom = start;
    appendFrom = 0;
    return this;
  }

  @Advances public Matcher usePattern(Pattern other) {
    if (other == null) throw new IllegalArgumentException("Pattern cannot be null");
    pattern = other;
    bounds = null;
    return this;
  }

  @Advances public boolean matches() { return search(WHOLE, regionStart); }
  @Advances public boolean lookingAt() { return search(AT_START, regionStart); }
  @Advances public boolean find() { return search(ANYWHERE, searchFrom); }

  @Advances public boolean find(int from) {
    if (from < 0 || from > text.length()) throw new IndexOutOfBoundsException("Illegal start index");
    return reset().search(ANYWHERE, from);
  }

  public int groupCount() { return countGroups(pattern.compiled); }
  public int start() { return start(0); }
  public int start(int group) { return bound(group, 0); }
  public int start(String name) { return start(groupNamed(name)); }
  public int end() { return end(0); }
  public int end(int group) { return bound(group, 1); }
  public int end(String name) { return end(groupNamed(name)); }
  public String group() { return group(0); }
  public String group(String name) { return group(groupNamed(name)); }

  public String group(int group) {
    if (bounds == null) throw new IllegalStateException("No match found");
    return start(group) < 0 ? null : text.substring(start(group), end(group));
  }

  public MatchResult toMatchResult() {
    Matcher copy = new Matcher(pattern, text).region(regionStart, regionEnd);
    copy.bounds = bounds;
    return copy;
  }

  @Advances public String replaceAll(String replacement) {
    String result = "";
    for (reset(); find(); ) result += replaceMatch(replacement);
    return result + tail();
  }

  @Advances public String replaceAll(Function<MatchResult, String> replacer) {
    String result = "";
    for (reset(); find(); ) result += replaceMatch(replacer.apply(this));
    return result + tail();
  }

  @Advances public String replaceFirst(String replacement) { return reset().find() ? replaceMatch(replacement) + tail() : text; }
  @Changes("$1") public StringBuffer appendTail(StringBuffer target) { return target.append(tail()); }
  @Changes("$1") public StringBuilder appendTail(StringBuilder target) { return target.append(tail()); }

  @Changes("$0 $1") public Matcher appendReplacement(StringBuffer target, String replacement) {
    target.append(replaceMatch(replacement));
    return this;
  }

  @Changes("$0 $1") public Matcher appendReplacement(StringBuilder target, String replacement) {
    target.append(replaceMatch(replacement));
    return this;
  }

  private boolean search(int mode, int from) {
    bounds = run(pattern.compiled, mode, text.substring(regionStart, regionEnd), from - regionStart);
    if (bounds == null) return false;
    searchFrom = regionStart + bounds[1] + (bounds[0] == bounds[1] ? 1 : 0);
    return true;
  }

  private int bound(int group, int side) {
    if (bounds == null) throw new IllegalStateException("No match available");
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
    int offset = bounds[2 * group + side];
    return offset < 0 ? -1 : regionStart + offset;
  }

  private int groupNamed(String name) {
    if (bounds == null) throw new IllegalStateException("No match found");
    int group = groupNumber(pattern.compiled, name);
    if (group < 0) throw new IllegalArgumentException("No group with name <" + name + ">");
    return group;
  }

  private String tail() { return text.substring(appendFrom); }

  /** The text since the last replacement, and then this one with its references filled in. */
  private String replaceMatch(String replacement) {
    String result = text.substring(appendFrom, start());
    for (int at = 0; at < replacement.length(); ) {
      char c = replacement.charAt(at++);
      if (c == '$') {
        int end = referenceEnd(replacement, at);
        String captured = group(referencedGroup(replacement.substring(at, end)));
        if (captured != null) result += captured;
        at = end;
      } else if (c != '\\') {
        result += c;
      } else if (at < replacement.length()) {
        result += replacement.charAt(at++);
      } else {
        throw new IllegalArgumentException("character to be escaped is missing");
      }
    }
    appendFrom = end();
    return result;
  }

  private int referenceEnd(String replacement, int start) {
    if (start == replacement.length()) {
      throw new IllegalArgumentException("Illegal group reference: group index is missing");
    }
    if (replacement.charAt(start) == '{') {
      int closing = replacement.indexOf("}", start);
      if (closing < 0) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
      return closing + 1;
    }
    if (!isDigitAt(replacement, start)) throw new IllegalArgumentException("Illegal group reference");
    // Further digits belong to the number only while such a group exists.
    int end = start + 1;
    while (isDigitAt(replacement, end) && number(replacement.substring(start, end + 1)) <= groupCount()) end++;
    return end;
  }

  private int referencedGroup(String reference) {
    if (!reference.startsWith("{")) return number(reference);
    int group = groupNumber(pattern.compiled, reference.substring(1, reference.length() - 1));
    if (group < 0) throw new IllegalArgumentException("No group with name " + reference);
    return group;
  }

  @Js("/\\d/.test($1.charAt($2))") private static native boolean isDigitAt(String text, int index);
  @Js("Number($1)") private static native int number(String digits);
  @Js("$.runRegex($1, $2, $3, $4)") private static native int[] run(Object compiled, int mode, String text, int from);
  @Js("$1.groupCount") private static native int countGroups(Object compiled);
  @Js("$1.groupNumbers.get($2) ?? -1") private static native int groupNumber(Object compiled, String name);
}
