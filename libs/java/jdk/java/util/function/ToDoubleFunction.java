package java.util.function;

@Reads
public interface ToDoubleFunction<T> {
  double applyAsDouble(T value);
}
