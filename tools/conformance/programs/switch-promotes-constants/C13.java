public interface C13<T14> {
  public abstract Integer m15();
}
