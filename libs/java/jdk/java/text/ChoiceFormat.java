package java.text;

import java.util.Arrays;
import java.util.StringJoiner;

public class ChoiceFormat extends NumberFormat {
  private double[] limits;
  private String[] choices;

  public ChoiceFormat(String pattern) { applyPattern(pattern); }
  public ChoiceFormat(double[] limits, String[] choices) { setChoices(limits, choices); }

  public static final double nextDouble(double value) { return Math.nextUp(value); }
  public static final double previousDouble(double value) { return Math.nextDown(value); }

  @Changes public void applyPattern(String pattern) {
    double[] newLimits = new double[0];
    String[] newChoices = new String[0];
    // The limit's text and the choice's, and which of them is being read.
    String[] parts = {"", ""};
    int part = 0;
    double limit = 0;
    double previous = Double.NaN;
    boolean isQuoted = false;
    for (int i = 0; i <= pattern.length(); i++) {
      char c = i < pattern.length() ? pattern.charAt(i) : '|';
      if (i == pattern.length() ? part == 1 : c == '|' && !isQuoted) {
        newLimits[newLimits.length] = previous = limit;
        newChoices[newChoices.length] = parts[1];
        parts[1] = "";
        part = 0;
      } else if (c == '\'' && !pattern.startsWith("''", i)) {
        isQuoted = !isQuoted;
      } else if (!isQuoted && "<#\u2264".indexOf(c) >= 0) {
        if (parts[0].isEmpty()) throw new IllegalArgumentException("Each interval must contain a number before a format");
        limit = Double.parseDouble(parts[0].replaceFirst("^(-?)\u221e$", "$1Infinity"));
        if (c == '<' && !Double.isInfinite(limit)) limit = nextDouble(limit);
        if (limit <= previous) throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
        parts[0] = "";
        part = 1;
      } else {
        if (c == '\'') i++;
        parts[part] += c;
      }
    }
    setChoices(newLimits, newChoices);
  }

  public String toPattern() {
    StringJoiner pattern = new StringJoiner("|");
    for (int i = 0; i < limits.length; i++) {
      double below = previousDouble(limits[i]);
      boolean isClosed = Math.abs(Math.IEEEremainder(limits[i], 1)) < Math.abs(Math.IEEEremainder(below, 1));
      String limit = isClosed ? limits[i] + "#" : ((Double.isInfinite(limits[i]) ? limits[i] : below) + "<").replace("Infinity", "\u221e");
      String quote = choices[i].matches("(?s).*[<#\u2264|].*") ? "'" : "";
      pattern.add(limit + quote + choices[i].replace("'", "''") + quote);
    }
    return pattern.toString();
  }

  @Changes public void setChoices(double[] limits, String[] choices) {
    if (limits.length != choices.length) throw new IllegalArgumentException("Array and limit arrays must be of the same length.");
    this.limits = limits.clone();
    this.choices = choices.clone();
  }

  public double[] getLimits() { return limits.clone(); }
  public Object[] getFormats() { return choices.clone(); }
  public StringBuffer format(long value, StringBuffer target, FieldPosition position) { return format((double) value, target, position); }

  public StringBuffer format(double value, StringBuffer target, FieldPosition position) {
    int passed = 0;
    while (passed < limits.length && value >= limits[passed]) passed++;
    return target.append(choices[jjlab.Operations.checked(choices, Math.max(passed - 1, 0))]);
  }

  /** The longest choice wins. */
  public Number parse(String text, ParsePosition position) {
    int start = position.index;
    double best = Double.NaN;
    for (int i = 0; i < choices.length; i++) {
      if (!text.startsWith(choices[i], start) || start + choices[i].length() <= position.index) continue;
      position.index = start + choices[i].length();
      best = limits[i];
    }
    if (position.index == start) position.errorIndex = start;
    return best;
  }

  public int hashCode() { return Arrays.hashCode(choices); }

  public boolean equals(Object other) {
    return other instanceof ChoiceFormat && Arrays.equals(limits, ((ChoiceFormat) other).limits)
        && Arrays.equals(choices, ((ChoiceFormat) other).choices);
  }
}
