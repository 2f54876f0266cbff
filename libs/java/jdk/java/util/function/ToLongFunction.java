package java.util.function;

@Reads
public interface ToLongFunction<T> {
  long applyAsLong(T value);
}
