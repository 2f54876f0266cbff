package java.util;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@Changes
public final class Scanner implements Iterator<String>, Closeable {
  private static final String WHITE_SPACE = "\\p{javaWhitespace}+";

  private final Readable source;
  private final ScannerText text;
  private final ScannerNumerals numerals = new ScannerNumerals();
  private Locale locale;
  private int radix = 10;
  private boolean hasNoDelimiter;
  private boolean hasMatch;
  private boolean isClosed;

  @Wraps public Scanner(Readable source) { text = new ScannerText(this.source = Objects.requireNonNull(source, "source")); }
  public Scanner(String source) { this(new StringReader(source)); }
  @Wraps public Scanner(InputStream source) { this(new InputStreamReader(source)); }
  @Wraps public Scanner(InputStream source, String charset) { this(source, named(charset)); }
  @Wraps public Scanner(InputStream source, Charset charset) { this(new InputStreamReader(source, charset)); }
  public Scanner(File source) { this(source, Charset.defaultCharset()); }
  public Scanner(File source, String charset) { this(source, named(charset)); }
  /** Unlike the others, this one stops at bytes that are not of the charset. */
  public Scanner(File source, Charset charset) { this(new InputStreamReader(new FileInputStream(source), charset.newDecoder())); }
  public Scanner(Path source) { this(Files.newInputStream(source)); }
  public Scanner(Path source, String charset) { this(source, named(charset)); }
  public Scanner(Path source, Charset charset) { this(Files.newInputStream(source), charset); }

  @Reads public Pattern delimiter() { return text.delimiter == null && !hasNoDelimiter ? Pattern.compile(WHITE_SPACE) : text.delimiter; }
  @Reads public Locale locale() { return locale == null ? Locale.getDefault() : locale; }
  @Reads public int radix() { return radix; }
  @Reads public IOException ioException() { return text.failure; }
  public Scanner useDelimiter(String regex) { return useDelimiter(Pattern.compile(regex)); }
  public void remove() { throw new UnsupportedOperationException(); }

  public Scanner useDelimiter(Pattern pattern) {
    text.delimiter = pattern;
    hasNoDelimiter = pattern == null;
    return this;
  }

  public Scanner useLocale(Locale locale) {
    java.text.DecimalFormatSymbols symbols = java.text.DecimalFormatSymbols.getInstance(locale);
    numerals.useSeparators(symbols.getGroupingSeparator(), symbols.getDecimalSeparator());
    this.locale = locale;
    return this;
  }

  public Scanner reset() {
    numerals.useSeparators(',', '.');
    locale = null;
    text.delimiter = null;
    hasNoDelimiter = false;
    return useRadix(10);
  }

  public Scanner useRadix(int radix) {
    this.radix = checked(radix);
    return this;
  }

  public void close() {
    if (isClosed) return;
    isClosed = text.hasEnded = true;
    try {
      if (source instanceof Closeable) ((Closeable) source).close();
    } catch (IOException failure) {
      text.failure = failure;
    }
  }

  @Reads public MatchResult match() {
    if (!hasMatch) throw new IllegalStateException("No match result available");
    return text.result();
  }

  @Reads public String toString() {
    return "java.util.Scanner[delimiters=" + delimiter() + "][position=" + text.position + "][match valid=" + hasMatch + "][need input=false][source closed="
        + text.hasEnded + "][skipped=false][group separator=\\x{2c}][decimal separator=\\x{2e}][positive prefix=][negative prefix=\\Q-\\E]"
        + "[positive suffix=][negative suffix=][NaN string=\\QNaN\\E][infinity string=\\Q\u221e\\E]";
  }

  @Changes public boolean hasNext() {
    checkDelimiter();
    save();
    return restoring(text.hasToken());
  }

  public boolean hasNextLine() {
    save();
    return restoring(hasMatch = text.line() != null);
  }

  public String nextLine() {
    checkOpen();
    String line = text.line();
    if (!(hasMatch = line != null)) throw new NoSuchElementException("No line found");
    return line;
  }

  @Changes public String next() { return take((String token) -> token); }
  public String next(String regex) { return next(Pattern.compile(regex)); }
  public String next(Pattern pattern) { return take(matching(pattern)); }
  public boolean nextBoolean() { return Boolean.parseBoolean(take(Scanner::truth)); }
  public byte nextByte() { return nextByte(radix); }
  public byte nextByte(int radix) { return (Byte) take(whole(radix), (String it) -> Byte.parseByte(it, radix)); }
  public short nextShort() { return nextShort(radix); }
  public short nextShort(int radix) { return (Short) take(whole(radix), (String it) -> Short.parseShort(it, radix)); }
  public int nextInt() { return nextInt(radix); }
  public int nextInt(int radix) { return (Integer) take(whole(radix), (String it) -> Integer.parseInt(it, radix)); }
  public long nextLong() { return nextLong(radix); }
  public long nextLong(int radix) { return (Long) take(whole(radix), (String it) -> Long.parseLong(it, radix)); }
  public BigInteger nextBigInteger() { return nextBigInteger(radix); }
  public BigInteger nextBigInteger(int radix) { return (BigInteger) take(whole(radix), (String it) -> new BigInteger(it, radix)); }
  public float nextFloat() { return (Float) take(numerals::floating, (String it) -> Float.parseFloat(it)); }
  public double nextDouble() { return (Double) take(numerals::floating, (String it) -> Double.parseDouble(it)); }
  public BigDecimal nextBigDecimal() { return (BigDecimal) take(numerals::decimal, (String it) -> new BigDecimal(it)); }

  public boolean hasNext(String regex) { return hasNext(Pattern.compile(regex)); }
  public boolean hasNext(Pattern pattern) { return foresee(matching(pattern), null); }
  public boolean hasNextBoolean() { return foresee(Scanner::truth, null); }
  public boolean hasNextByte() { return hasNextByte(radix); }
  public boolean hasNextByte(int radix) { return foresee(whole(radix), (String it) -> Byte.parseByte(it, radix)); }
  public boolean hasNextShort() { return hasNextShort(radix); }
  public boolean hasNextShort(int radix) { return foresee(whole(radix), (String it) -> Short.parseShort(it, radix)); }
  public boolean hasNextInt() { return hasNextInt(radix); }
  public boolean hasNextInt(int radix) { return foresee(whole(radix), (String it) -> Integer.parseInt(it, radix)); }
  public boolean hasNextLong() { return hasNextLong(radix); }
  public boolean hasNextLong(int radix) { return foresee(whole(radix), (String it) -> Long.parseLong(it, radix)); }
  public boolean hasNextBigInteger() { return hasNextBigInteger(radix); }
  public boolean hasNextBigInteger(int radix) { return foresee(whole(radix), (String it) -> new BigInteger(it, radix)); }
  public boolean hasNextFloat() { return foresee(numerals::floating, (String it) -> Float.parseFloat(it)); }
  public boolean hasNextDouble() { return foresee(numerals::floating, (String it) -> Double.parseDouble(it)); }
  public boolean hasNextBigDecimal() { return foresee(numerals::decimal, (String it) -> new BigDecimal(it)); }

  public String findInLine(String regex) { return findInLine(Pattern.compile(regex)); }
  public String findWithinHorizon(String regex, int horizon) { return findWithinHorizon(Pattern.compile(regex), horizon); }
  public Scanner skip(String regex) { return skip(Pattern.compile(regex)); }
  public Stream<MatchResult> findAll(String regex) { return findAll(Pattern.compile(Objects.requireNonNull(regex))); }

  public String findInLine(Pattern pattern) {
    checkOpen();
    Objects.requireNonNull(pattern);
    int rest = text.restOfLine();
    return rest == 0 ? null : findWithinHorizon(pattern, rest);
  }

  public String findWithinHorizon(Pattern pattern, int horizon) {
    checkOpen();
    Objects.requireNonNull(pattern);
    if (horizon < 0) throw new IllegalArgumentException("horizon < 0");
    return (hasMatch = text.find(pattern, horizon, false)) ? text.group(0) : null;
  }

  public Scanner skip(Pattern pattern) {
    checkOpen();
    if (!(hasMatch = text.find(Objects.requireNonNull(pattern), 0, true))) throw new NoSuchElementException();
    return this;
  }

  public Stream<String> tokens() {
    checkOpen();
    return jjlab.Pulled.stream(() -> hasNext() ? next() : null).onClose(this::close);
  }

  public Stream<MatchResult> findAll(Pattern pattern) {
    Objects.requireNonNull(pattern);
    checkOpen();
    boolean[] wasEmpty = {false};
    return jjlab.Pulled.stream(() -> {
      if (wasEmpty[0] && findWithinHorizon("(?s).", 0) == null) return null;
      String found = findWithinHorizon(pattern, 0);
      wasEmpty[0] = "".equals(found);
      return found == null ? null : match();
    }).onClose(this::close);
  }

  private static Charset named(String charset) {
    Objects.requireNonNull(charset, "charsetName");
    try {
      return Charset.forName(charset);
    } catch (IllegalArgumentException failure) {
      throw new IllegalArgumentException(failure);
    }
  }

  private static int checked(int radix) {
    if (radix < 2 || radix > 36) throw new IllegalArgumentException("radix:" + radix);
    return radix;
  }

  // A syntax gives the token as it is to be converted, or null if it does not fit.

  private static String truth(String token) { return token.toLowerCase().equals("true") || token.toLowerCase().equals("false") ? token : null; }

  private Function<String, String> whole(int radix) {
    checked(radix);
    return (String token) -> numerals.whole(token, radix);
  }

  private Function<String, String> matching(Pattern pattern) {
    checkOpen();
    Objects.requireNonNull(pattern);
    return (String token) -> text.matches(pattern) ? token : null;
  }

  /** A token that does not fit stays, but the delimiter before it is passed. */
  private String take(Function<String, String> syntax) {
    String plain = look(syntax);
    if (plain == null) throw text.isExhausted() ? new NoSuchElementException() : new InputMismatchException();
    text.position = text.bounds[1];
    return plain;
  }

  private Object take(Function<String, String> syntax, Function<String, Object> convert) {
    try {
      return convert.apply(take(syntax));
    } catch (NumberFormatException failure) {
      text.position = text.bounds[0];
      throw new InputMismatchException(failure.getMessage());
    }
  }

  private boolean foresee(Function<String, String> syntax, Function<String, Object> convert) {
    save();
    String plain = look(syntax);
    try {
      if (plain != null && convert != null) convert.apply(plain);
    } catch (NumberFormatException failure) {
      plain = null;
    }
    return restoring(plain != null);
  }

  private String look(Function<String, String> syntax) {
    checkDelimiter();
    String token = text.token();
    String plain = token == null ? null : syntax.apply(token);
    hasMatch = plain != null;
    return plain;
  }

  private void save() {
    checkOpen();
    text.saved = text.position;
  }

  private boolean restoring(boolean answer) {
    text.position = text.saved;
    text.saved = -1;
    return answer;
  }

  private void checkDelimiter() {
    checkOpen();
    if (hasNoDelimiter) throw new IllegalArgumentException("Pattern cannot be null");
  }

  private void checkOpen() {
    if (isClosed) throw new IllegalStateException("Scanner closed");
  }
}
