package java.security;

public class PrivilegedActionException extends Exception {
  public PrivilegedActionException(Exception cause) { super(null, cause); }

  @Reads public Exception getException() { return (Exception) getCause(); }
  public String toString() { return getClass().getName() + (getCause() == null ? "" : ": " + getCause()); }
}
