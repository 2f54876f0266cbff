package java.util.function;

@Reads
public interface ToIntFunction<T> {
  int applyAsInt(T value);
}
