package java.lang;

public interface Readable {
  @Changes("$0 $1") int read(java.nio.CharBuffer target);
}
