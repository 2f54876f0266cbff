package java.util;

public class TooManyListenersException extends Exception {
  public TooManyListenersException() {}
  public TooManyListenersException(String message) { super(message); }
}
