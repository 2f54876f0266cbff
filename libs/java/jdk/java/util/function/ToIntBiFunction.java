package java.util.function;

@Reads
public interface ToIntBiFunction<T, U> {
  int applyAsInt(T first, U second);
}
