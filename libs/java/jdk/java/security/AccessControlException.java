package java.security;

public class AccessControlException extends SecurityException {
  public AccessControlException(String message) { super(message); }
}
