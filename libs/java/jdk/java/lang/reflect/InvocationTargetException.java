package java.lang.reflect;

public class InvocationTargetException extends ReflectiveOperationException {
  protected InvocationTargetException() { this(null); }
  public InvocationTargetException(Throwable target) { this(target, null); }
  public InvocationTargetException(Throwable target, String message) { super(message, target); }

  @Reads public Throwable getTargetException() { return getCause(); }
}
