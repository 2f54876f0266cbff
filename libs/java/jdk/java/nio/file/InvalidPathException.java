package java.nio.file;

@Reads
public class InvalidPathException extends IllegalArgumentException {
  private final String input;

  public InvalidPathException(String input, String reason) {
    super(reason.toString());
    this.input = input.toString();
  }

  public String getInput() { return input; }
  public String getReason() { return super.getMessage(); }
  public String getMessage() { return getReason() + ": " + input; }
}
