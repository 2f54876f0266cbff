package java.security;

/** There is no security manager. */
@Reads
public final class AccessController {
  public static <T> T doPrivileged(PrivilegedAction<T> action) { return action.run(); }

  public static <T> T doPrivileged(PrivilegedExceptionAction<T> action) {
    try {
      return action.run();
    } catch (Exception thrown) {
      throw thrown instanceof RuntimeException ? thrown : new PrivilegedActionException(thrown);
    }
  }
}
