package java.lang.reflect;

public class UndeclaredThrowableException extends RuntimeException {
  public UndeclaredThrowableException(Throwable cause) { this(cause, null); }
  public UndeclaredThrowableException(Throwable cause, String message) { super(message, cause); }

  @Reads public Throwable getUndeclaredThrowable() { return getCause(); }
}
