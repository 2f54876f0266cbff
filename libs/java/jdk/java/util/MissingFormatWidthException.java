package java.util;

public class MissingFormatWidthException extends IllegalFormatException {
  public MissingFormatWidthException(String specifier) { super(specifier.toString()); }
}
