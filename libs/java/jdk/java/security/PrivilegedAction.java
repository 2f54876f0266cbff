package java.security;

@Reads
public interface PrivilegedAction<T> {
  T run();
}
