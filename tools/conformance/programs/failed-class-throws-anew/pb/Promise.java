package pb;
public class Promise extends RuntimeException {
  public Promise(String message) {
    super(message);
  }
}
