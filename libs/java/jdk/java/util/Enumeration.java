package java.util;

public interface Enumeration<E> {
  @Reads boolean hasMoreElements();
  @Advances E nextElement();
}
