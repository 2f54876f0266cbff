package java.lang;

public class ExceptionInInitializerError extends LinkageError {
  public ExceptionInInitializerError() { initCause(null); }

  public ExceptionInInitializerError(String message) {
    super(message);
    initCause(null);
  }

  public ExceptionInInitializerError(Throwable thrown) { initCause(thrown); }

  @Reads public Throwable getException() { return getCause(); }
}
