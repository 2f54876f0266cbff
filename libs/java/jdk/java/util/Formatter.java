package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;

@Changes @Prints
public final class Formatter implements Closeable, Flushable {
  // Null once closed.
  private Appendable target;

  // Null stands for the conventions of the United States.
  private Locale locale = Locale.chosen;

  public Formatter() { this((Appendable) null); }
  public Formatter(Locale locale) { this((Appendable) null, locale); }
  @Wraps public Formatter(Appendable target) { this.target = target == null ? new StringBuilder() : target; }
  @Wraps public Formatter(java.io.PrintStream target) { this((Appendable) Objects.requireNonNull(target)); }
  @Wraps public Formatter(java.io.OutputStream target) { this(new java.io.BufferedWriter(new java.io.OutputStreamWriter(target))); }
  public Formatter(String path) { this(new java.io.FileOutputStream(path)); }
  public Formatter(java.io.File file) { this(new java.io.FileOutputStream(file)); }

  @Wraps public Formatter(Appendable target, Locale locale) {
    this(target);
    this.locale = locale;
  }

  public Formatter format(String format, Object... args) { return format(locale, format, args); }
  @Reads public Appendable out() { return open(); }
  public String toString() { return open().toString(); }

  public Formatter format(Locale locale, String format, Object... args) {
    open();
    // Literal text and specifiers alternate. A malformed specifier is reported before anything is written.
    String[] pieces = splitAtSpecifiers(format);
    FormatSpecifier[] specifiers = new FormatSpecifier[pieces.length];
    for (int i = 1; i < pieces.length; i += 2) specifiers[i] = new FormatSpecifier(pieces[i], locale);
    int next = 0;
    int index = -1;
    for (int i = 0; i < pieces.length; i++) {
      FormatSpecifier specifier = specifiers[i];
      if (specifier == null) {
        if (!pieces[i].isEmpty()) write(pieces[i]);
      } else if (!specifier.takesArgument()) {
        write(specifier, null);
      } else {
        if (!specifier.hasFlag("<")) index = specifier.position > 0 ? specifier.position - 1 : next++;
        if (index < 0 || args != null && index >= args.length) throw new MissingFormatArgumentException(specifier.toString());
        write(specifier, args == null ? null : args[index]);
      }
    }
    return this;
  }

  public void flush() {
    if (open() instanceof Flushable) quietly(() -> ((Flushable) target).flush());
  }

  public void close() {
    if (target instanceof Closeable) quietly(() -> ((Closeable) target).close());
    target = null;
  }

  private void write(String text) { quietly(() -> target.append(text)); }

  private void write(FormatSpecifier specifier, Object argument) {
    if (jjlab.Operations.isUnknown(argument)) write("" + argument);
    else quietly(() -> specifier.write(target, argument));
  }

  private Appendable open() {
    if (target == null) throw new FormatterClosedException();
    return target;
  }

  private static void quietly(Runnable writing) {
    try {
      writing.run();
    } catch (IOException swallowed) {
      // The JDK does not throw it either.
    }
  }

  @Js("$1.split(/(%(?:(?:\\d+\\$)?[-#+ 0,(<]*\\d*(?:\\.\\d+)?[tT]?[a-zA-Z%]|[^]?))/)")
  private static native String[] splitAtSpecifiers(String format);
}
