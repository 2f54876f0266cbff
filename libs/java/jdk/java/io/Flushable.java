package java.io;

@Changes @Prints
public interface Flushable {
  void flush();
}
