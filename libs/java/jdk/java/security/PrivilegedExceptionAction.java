package java.security;

@Reads
public interface PrivilegedExceptionAction<T> {
  T run();
}
