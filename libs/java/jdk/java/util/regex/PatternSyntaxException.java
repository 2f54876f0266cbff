package java.util.regex;

@Reads
public class PatternSyntaxException extends IllegalArgumentException {
  private final String description;
  private final String pattern;
  private final int index;

  public PatternSyntaxException(String description, String pattern, int index) {
    super(description + (index >= 0 ? " near index " + index : "") + "\n" + pattern
        + (index >= 0 && pattern != null && index < pattern.length() ? "\n" + blanked(pattern.substring(0, index)) + "^" : ""));
    this.description = description;
    this.pattern = pattern;
    this.index = index;
  }

  public String getDescription() { return description; }
  public String getPattern() { return pattern; }
  public int getIndex() { return index; }

  @Js("$1.replace(/[^\\t]/g, ' ')") private static native String blanked(String text);
}
