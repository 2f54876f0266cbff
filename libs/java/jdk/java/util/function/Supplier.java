package java.util.function;

@Reads
public interface Supplier<T> {
  T get();
}
