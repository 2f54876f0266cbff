package java.nio.charset;

@Reads
public class IllegalCharsetNameException extends IllegalArgumentException {
  private final String charsetName;

  public IllegalCharsetNameException(String charsetName) {
    super("" + charsetName);
    this.charsetName = charsetName;
  }

  public String getCharsetName() { return charsetName; }
}
