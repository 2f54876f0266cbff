package java.nio.charset;

public final class StandardCharsets {
  public static final Charset US_ASCII = new Charset("US-ASCII", "ASCII", new FirstPoints(0x7f));
  public static final Charset ISO_8859_1 = new Charset("ISO-8859-1", "ISO8859_1", new FirstPoints(0xff));
  public static final Charset UTF_8 = new Charset("UTF-8", "UTF8", new Utf8());
  public static final Charset UTF_16BE = new Charset("UTF-16BE", "UnicodeBigUnmarked", new WideUnits(2, false, false));
  public static final Charset UTF_16LE = new Charset("UTF-16LE", "UnicodeLittleUnmarked", new WideUnits(2, true, false));
  public static final Charset UTF_16 = new Charset("UTF-16", "UTF-16", new WideUnits(2, false, true));

  private StandardCharsets() {}
}
