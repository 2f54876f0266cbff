package java.nio.file;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

@Reads
public class FileSystem {
  FileSystem() {}

  public Path getPath(String first, String... more) { return Path.of(first, more); }
  public String getSeparator() { return "/"; }

  public PathMatcher getPathMatcher(String rule) {
    int colon = rule.indexOf(':');
    if (colon <= 0) throw new IllegalArgumentException();
    String syntax = rule.substring(0, colon);
    if (!syntax.equalsIgnoreCase("glob") && !syntax.equalsIgnoreCase("regex")) throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
    Pattern pattern = Pattern.compile(syntax.equalsIgnoreCase("glob") ? regexOf(rule.substring(colon + 1)) : rule.substring(colon + 1));
    return (Path path) -> pattern.matcher(path.toString()).matches();
  }

  private static String regexOf(String glob) {
    String regex = "";
    boolean isInGroup = false;
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      if (c == '{' && isInGroup) throw new PatternSyntaxException("Cannot nest groups", glob, at);
      if (c == '\\' && ++at == glob.length()) throw new PatternSyntaxException("No character to escape", glob, at - 1);
      if (c == '[') {
        int end = glob.indexOf(']', at);
        if (end < 0) throw new PatternSyntaxException("Missing ']", glob, glob.length() - 1);
        boolean isNegated = glob.startsWith("!", at + 1);
        regex += isNegated ? "(?!/)[^" : "(?!/)[";
        for (at += isNegated ? 2 : 1; at < end; at++) regex += glob.charAt(at) == '-' ? "-" : literal(glob.charAt(at));
        regex += "]";
      } else if (glob.startsWith("**", at) && c == '*') {
        regex += ".*";
        at++;
      } else if (c == '{' || isInGroup && (c == ',' || c == '}')) {
        regex += c == '{' ? "(?:" : c == ',' ? "|" : ")";
        isInGroup = c != '}';
      } else {
        regex += c == '*' ? "[^/]*" : c == '?' ? "[^/]" : literal(glob.charAt(at));
      }
    }
    if (isInGroup) throw new PatternSyntaxException("Missing '}", glob, glob.length() - 1);
    return regex;
  }

  private static String literal(char c) { return c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" + c : "" + c; }
}
