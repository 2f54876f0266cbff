package java.util.function;

@Reads
public interface BiFunction<T, U, R> {
  R apply(T first, U second);

  default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> after) {
    return (a, b) -> after.apply(apply(a, b));
  }
}
