import java.util.regex.*;

/** Where the groups of a JavaScript RegExp would differ from Java's. */
public class Regexes {
  static final String[][] CASES = {
    // A round that matches nothing.
    {"(-?)?(\\d+)([a-z]*)?", "12"}, {"(a*)*", "aab"}, {"(a*)+b", "b"}, {"(|a)+", "aa"}, {"()*", "a"}, {"(a|)*?b", "aab"},
    // A group keeps its text through later rounds.
    {"(?:(a)|(b))+", "ab"}, {"((a)?b)*", "abb"}, {"((a)*b)*", "abaab"}, {"(?:(a)b)*a", "aba"},
    // References.
    {"(a)?b\\1", "b"}, {"(a)|\\1b", "b"}, {"(\\2b|(a))+", "aab"}, {"(a)(?i:\\1)b", "aAb aAB"}, {"(?iu)(\u00e9)\\1", "\u00e9\u00c9"},
    // What a look-around or an atomic group has captured.
    {"(?!(a)b)a|.", "ab"}, {"(?=(a))b|a", "a"}, {"(?>(a))b|a", "a"}, {"(?<=(a{1,2}))b", "aab"}, {"(?<=a{1,2}+)b", "aab"},
    {"(?<=a*)b", "aab"}, {"(?<=(ab)*)c", "abc"}, {"(?<=(?:a|b)?\\w++)c", "abc"},
    // Anchors, line breaks and surrogates.
    {"\\Ga", "aaba"}, {"\\R{2}", "\r\n"}, {"\\R\n", "\r\n"}, {"", "\ud83d\ude00"}, {"(?i)[A-Z]?", "\ud83d\ude00"}, {"\\b", "e\u0301 \u0301"},
    {"(?iu)k", "\u212a"},
    // Faults.
    {"\\x{1F60)0}", ""}, {"\\x1", ""}, {"\\Qa.\\E(?d)?", ""}, {"(?$)", ""}, {"\\N", ""}, {"(?<1>a)", ""},
  };

  public static void main(String[] args) {
    for (String[] each : CASES) {
      try {
        Matcher matcher = Pattern.compile(each[0]).matcher(each[1]);
        while (matcher.find()) {
          for (int i = 0; i <= matcher.groupCount(); i++) System.out.print(matcher.start(i) + ".." + matcher.end(i) + " ");
          System.out.print("| ");
        }
        System.out.println(matcher.reset().matches() + " " + (matcher.find() ? matcher.start() : -1));
      } catch (PatternSyntaxException fault) {
        System.out.println(fault.getDescription() + " at " + fault.getIndex());
      }
    }
  }
}
