package java.nio.charset;

@Reads
public class UnsupportedCharsetException extends IllegalArgumentException {
  private final String charsetName;

  public UnsupportedCharsetException(String charsetName) {
    super("" + charsetName);
    this.charsetName = charsetName;
  }

  public String getCharsetName() { return charsetName; }
}
