package java.util.regex;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;

@Reads
public final class Pattern implements Serializable {
  public static final int UNIX_LINES = 1;
  public static final int CASE_INSENSITIVE = 2;
  public static final int COMMENTS = 4;
  public static final int MULTILINE = 8;
  public static final int LITERAL = 16;
  public static final int DOTALL = 32;
  public static final int UNICODE_CASE = 64;
  public static final int CANON_EQ = 128;
  public static final int UNICODE_CHARACTER_CLASS = 256;

  // String's methods compile their pattern at every call, so recent patterns are kept, each in the slot of its hash.
  private static final Pattern[] RECENT = new Pattern[64];

  private final String source;
  private final int flags;
  final Object compiled;

  /** Each call of `compile` gives an object of its own. */
  private Pattern(Pattern same) {
    source = same.source;
    flags = same.flags;
    compiled = same.compiled;
  }

  private Pattern(String source, int flags) {
    this.source = source;
    this.flags = flags;
    if (flags >>> 9 != 0) throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags));
    if ((flags & CANON_EQ) != 0) throw new UnsupportedOperationException("CANON_EQ is not supported");
    int implied = (flags & UNICODE_CHARACTER_CLASS) == 0 ? 0 : UNICODE_CASE;
    compiled = translate((flags & LITERAL) == 0 ? source : quote(source), flags | implied);
    if (isFault(compiled)) throw new PatternSyntaxException(faultDescription(compiled), source, faultIndex(compiled));
  }

  public static Pattern compile(String regex) { return compile(regex, 0); }

  public static Pattern compile(String regex, int flags) {
    int slot = regex.hashCode() & (RECENT.length - 1);
    Pattern recent = RECENT[slot];
    if (recent == null || recent.flags != flags || !recent.source.equals(regex)) RECENT[slot] = new Pattern(regex, flags);
    return new Pattern(RECENT[slot]);
  }

  public static boolean matches(String regex, CharSequence input) { return compile(regex).matcher(input).matches(); }
  public static String quote(String text) { return "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"; }

  public Matcher matcher(CharSequence input) { return new Matcher(this, input); }
  public String pattern() { return source; }
  public int flags() { return flagsOf(compiled); }
  public String toString() { return source; }
  public Predicate<String> asPredicate() { return text -> matcher(text).find(); }
  public Predicate<String> asMatchPredicate() { return text -> matcher(text).matches(); }
  public String[] split(CharSequence input) { return split(input, 0); }

  public String[] split(CharSequence input, int limit) {
    String text = input.toString();
    String[] parts = new String[0];
    Matcher matcher = matcher(text);
    int start = 0;
    while ((limit <= 0 || parts.length < limit - 1) && matcher.find()) {
      // An empty match at the very start gives no empty first part.
      if (matcher.end() == 0) continue;
      push(parts, text.substring(start, matcher.start()));
      start = matcher.end();
    }
    push(parts, text.substring(start));
    while (limit == 0 && start > 0 && parts.length > 0 && parts[parts.length - 1].isEmpty()) pop(parts);
    return parts;
  }

  public Stream<String> splitAsStream(CharSequence input) {
    return Stream.<CharSequence>of(input).<String>flatMap(text -> Arrays.stream(split(text)));
  }

  @Js("$.compileRegex($1, $2)") private static native Object translate(String source, int flags);
  @Js("$1.flags") private static native int flagsOf(Object compiled);
  @Js("!('tree' in $1)") private static native boolean isFault(Object compiled);
  @Js("$1.message") private static native String faultDescription(Object fault);
  @Js("$1.index") private static native int faultIndex(Object fault);
  @Js("$1.push($2)") private static native void push(String[] parts, String part);
  @Js("$1.pop()") private static native void pop(String[] parts);
}
