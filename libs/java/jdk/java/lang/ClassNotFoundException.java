package java.lang;

public class ClassNotFoundException extends ReflectiveOperationException {
  public ClassNotFoundException() { this(null); }
  public ClassNotFoundException(String message) { super(message, null); }
}
