package java.lang;

@Changes @Prints
public interface AutoCloseable {
  void close();
}
