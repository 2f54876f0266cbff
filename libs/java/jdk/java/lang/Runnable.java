package java.lang;

@Reads
public interface Runnable {
  void run();
}
