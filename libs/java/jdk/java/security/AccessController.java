package java.security;

/** There is no security manager. */
@Reads
public final class AccessController {
  public static <T> T doPrivileged(PrivilegedAction<T> action) { return action.run(); }
}
