package java.util.regex;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

@Reads
public final class Matcher implements MatchResult {
  private static final int ANYWHERE = 0;
  private static final int AT_START = 1;
  private static final int WHOLE = 2;

  private Pattern pattern;
  private CharSequence input;
  private String text;
  private int regionStart;
  private String region;
  private boolean hasPairs;
  // These are counted from the start of the region. The bounds are those of each group, and null without a match.
  private int[] bounds;
  private int lastStart;
  private int lastEnd;
  // The arguments of the last search, if it has failed.
  private int[] failed;
  private int appendFrom;

  Matcher(Pattern pattern, CharSequence input) {
    this.pattern = pattern;
    reset(input);
  }

  public static String quoteReplacement(String text) { return text.replace("\\", "\\\\").replace("$", "\\$"); }

  public Pattern pattern() { return pattern; }
  public int regionStart() { return regionStart; }
  public int regionEnd() { return regionStart + region.length(); }
  @Advances public Matcher reset() { return reset(input); }

  @Advances public Matcher reset(CharSequence input) {
    this.input = input;
    bounds = null;
    text = input.toString();
    return region(0, text.length());
  }

  @Advances public Matcher region(int start, int end) {
    Objects.requireNonNull(input);
    if (start < 0 || start > text.length()) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > text.length()) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    regionStart = start;
    region = text.substring(start, end);
    hasPairs = hasSurrogates(region);
    bounds = failed = null;
    lastStart = lastEnd = -1;
    appendFrom = 0;
    return this;
  }

  @Advances public Matcher usePattern(Pattern other) {
    if (other == null) throw new IllegalArgumentException("Pattern cannot be null");
    settle();
    pattern = other;
    forgetGroups();
    return this;
  }

  @Advances public boolean matches() { return search(WHOLE, 0); }
  @Advances public boolean lookingAt() { return search(AT_START, 0); }

  @Advances public boolean find() {
    settle();
    int from = lastEnd == lastStart && bounds != null ? lastEnd + 1 : Math.max(lastEnd, 0);
    if (from <= region.length()) return search(ANYWHERE, from);
    forgetGroups();
    return false;
  }

  @Advances public boolean find(int from) {
    if (from < 0 || from > text.length()) throw new IndexOutOfBoundsException("Illegal start index");
    return reset().search(ANYWHERE, from);
  }

  public int groupCount() { return countGroups(pattern.compiled); }
  public int start() { return start(0) < 0 ? regionStart + lastStart : start(0); }
  public int start(int group) { return bound(group, 0); }
  public int start(String name) { return start(groupNamed(name)); }
  public int end() { return end(0) < 0 ? regionStart + lastEnd : end(0); }
  public int end(int group) { return bound(group, 1); }
  public int end(String name) { return end(groupNamed(name)); }
  public String group() { return group(0); }
  public String group(String name) { return group(groupNamed(name)); }

  public String group(int group) {
    if (bounds == null) throw new IllegalStateException("No match found");
    return start(group) < 0 ? null : text.substring(start(group), end(group));
  }

  public String toString() {
    String match = bounds == null || group() == null ? "" : group();
    return "java.util.regex.Matcher[pattern=" + pattern + " region=" + regionStart + "," + regionEnd() + " lastmatch=" + match + "]";
  }

  public MatchResult toMatchResult() {
    Matcher copy = new Matcher(pattern, text).region(regionStart, regionEnd());
    copy.bounds = bounds;
    copy.lastStart = lastStart;
    copy.lastEnd = lastEnd;
    return new MatchResult() {
      public int groupCount() { return copy.groupCount(); }
      public int start() { return found().start(); }
      public int start(int group) { return found().start(group); }
      public int end() { return found().end(); }
      public int end(int group) { return found().end(group); }
      public String group() { return copy.group(); }
      public String group(int group) { return copy.group(group); }

      private Matcher found() {
        copy.group();
        return copy;
      }
    };
  }

  @Advances public String replaceAll(String replacement) {
    String result = "";
    for (reset(); find(); ) result += replaceMatch(replacement);
    return result + tail();
  }

  @Advances public String replaceAll(Function<MatchResult, String> replacer) {
    Objects.requireNonNull(replacer);
    String result = "";
    for (reset(); find(); ) result += replaceMatch(replacer.apply(this));
    return result + tail();
  }

  @Advances public String replaceFirst(String replacement) {
    Objects.requireNonNull(replacement);
    return reset().find() ? replaceMatch(replacement) + tail() : text;
  }

  @Changes("$1") public StringBuffer appendTail(StringBuffer target) { return target.append(tail()); }
  @Changes("$1") public StringBuilder appendTail(StringBuilder target) { return target.append(tail()); }

  @Changes("$0 $1") public Matcher appendReplacement(StringBuffer target, String replacement) {
    String replaced = replaceMatch(replacement);
    target.append(replaced);
    return this;
  }

  @Changes("$0 $1") public Matcher appendReplacement(StringBuilder target, String replacement) {
    String replaced = replaceMatch(replacement);
    target.append(replaced);
    return this;
  }

  @Advances public Stream<MatchResult> results() {
    return Stream.<MatchResult>generate(() -> find() ? toMatchResult() : null).takeWhile(result -> result != null);
  }

  @Advances public String replaceFirst(Function<MatchResult, String> replacer) {
    Objects.requireNonNull(replacer);
    return reset().find() ? replaceMatch(replacer.apply(this)) + tail() : text;
  }

  private boolean search(int mode, int from) {
    settle();
    int anchor = lastEnd < 0 ? from : lastEnd;
    bounds = run(pattern.compiled, mode, region, from, anchor, hasPairs);
    if (bounds == null) {
      failed = new int[] {mode, from, anchor};
      return false;
    }
    lastStart = bounds[0];
    lastEnd = bounds[1];
    return true;
  }

  /** In the JDK a failed search leaves a trace, from which the next one goes on. It is worked out only if there is a next. */
  private void settle() {
    if (failed == null) return;
    int stop = stoppedAt(pattern.compiled, failed[0], region, failed[1], failed[2]);
    lastEnd = stop >= 0 ? stop : Math.max(lastEnd, 0);
    failed = null;
  }

  private void forgetGroups() {
    if (bounds == null) return;
    bounds = new int[2 * groupCount() + 2];
    Arrays.fill(bounds, -1);
  }

  private int bound(int group, int side) {
    if (bounds == null) throw new IllegalStateException("No match available");
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group);
    int offset = bounds[2 * group + side];
    return offset < 0 ? -1 : regionStart + offset;
  }

  private int groupNamed(String name) {
    Objects.requireNonNull(name);
    if (bounds == null) throw new IllegalStateException("No match found");
    int group = groupNumber(pattern.compiled, name);
    if (group < 0) throw new IllegalArgumentException("No group with name <" + name + ">");
    return group;
  }

  private String tail() { return input.subSequence(appendFrom, input.length()).toString(); }

  /** The text since the last replacement, and then this one with its references filled in. */
  private String replaceMatch(String replacement) {
    int start = start();
    String result = "";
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
    if (appendFrom > start) throw new IndexOutOfBoundsException("start " + appendFrom + ", end " + start + ", length " + text.length());
    result = text.substring(appendFrom, start) + result;
    appendFrom = end();
    return result;
  }

  private int referenceEnd(String replacement, int start) {
    if (start == replacement.length()) {
      throw new IllegalArgumentException("Illegal group reference: group index is missing");
    }
    if (replacement.charAt(start) == '{') {
      int closing = nameEnd(replacement, start + 1);
      if (closing == start + 1) throw new IllegalArgumentException("named capturing group has 0 length name");
      if (!replacement.startsWith("}", closing)) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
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
    if (isDigitAt(reference, 1)) throw new IllegalArgumentException("capturing group name " + reference + " starts with digit character");
    int group = groupNumber(pattern.compiled, reference.substring(1, reference.length() - 1));
    if (group < 0) throw new IllegalArgumentException("No group with name " + reference);
    return group;
  }

  @Js("/\\d/.test($1.charAt($2))") private static native boolean isDigitAt(String text, int index);
  @Js("$2 + $1.slice($2).search(/[^a-z\\d]|$/i)") private static native int nameEnd(String text, int start);
  @Js("Number($1)") private static native int number(String digits);
  @Js("/[\\ud800-\\udfff]/.test($1)") private static native boolean hasSurrogates(String text);

  @Js("$.runRegex($1, $2, $3, $4, $5, $6)")
  private static native int[] run(Object compiled, int mode, String text, int from, int anchor, boolean hasPairs);

  @Js("$.traceRegex($1, $2, $3, $4, $5).stoppedAt")
  private static native int stoppedAt(Object compiled, int mode, String text, int from, int anchor);

  @Js("$1.groupCount") private static native int countGroups(Object compiled);
  @Js("$1.groupNumbers.get($2) ?? -1") private static native int groupNumber(Object compiled, String name);
}
