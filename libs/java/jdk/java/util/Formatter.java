package java.util;

import java.io.Closeable;
import java.io.Flushable;

@Changes @Prints
public final class Formatter implements Closeable, Flushable {
  // Null while the output is collected in `collected`.
  private final Appendable target;
  private String collected = "";

  public Formatter() { target = null; }
  @Wraps public Formatter(Appendable target) { this.target = target; }

  public Formatter format(Locale locale, String format, Object... args) { return format(format, args); }

  public Formatter format(String format, Object... args) {
    // Literal text and specifiers alternate. A malformed specifier is reported before anything is written.
    String[] pieces = splitAtSpecifiers(format);
    FormatSpecifier[] specifiers = new FormatSpecifier[pieces.length];
    for (int i = 1; i < pieces.length; i += 2) specifiers[i] = new FormatSpecifier(pieces[i]);
    int next = 0;
    int index = -1;
    for (int i = 0; i < pieces.length; i++) {
      FormatSpecifier specifier = specifiers[i];
      if (specifier == null) {
        write(pieces[i]);
      } else if (!specifier.takesArgument()) {
        write(specifier.format(null));
      } else {
        if (!specifier.hasFlag("<")) index = specifier.position > 0 ? specifier.position - 1 : next++;
        if (index < 0 || args != null && index >= args.length) throw new MissingFormatArgumentException(pieces[i]);
        write(specifier.format(args == null ? null : args[index]));
      }
    }
    return this;
  }

  public String toString() { return target == null ? collected : target.toString(); }
  public void flush() {}
  public void close() {}

  private void write(String text) {
    if (target == null) collected += text;
    else target.append(text);
  }

  @Js("$1.split(/(%(?:(?:\\d+\\$)?[-#+ 0,(<]*\\d*(?:\\.\\d+)?[a-zA-Z%]|[^]?))/)")
  private static native String[] splitAtSpecifiers(String format);
}
