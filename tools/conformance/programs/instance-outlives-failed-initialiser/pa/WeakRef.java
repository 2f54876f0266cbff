package pa;
public class WeakRef extends RuntimeException {
  public WeakRef(String message) {
    super(message);
  }
}
