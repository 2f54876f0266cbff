package java.util.logging;

public class ConsoleHandler extends StreamHandler {
  public ConsoleHandler() { target = System.err; }

  public void close() { flush(); }
}
