package java.util.function;

@Reads
public interface ToLongBiFunction<T, U> {
  long applyAsLong(T first, U second);
}
