package java.lang;

@Reads
public interface Comparable<T> {
  int compareTo(T other);
}
