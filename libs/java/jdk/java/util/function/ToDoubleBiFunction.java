package java.util.function;

@Reads
public interface ToDoubleBiFunction<T, U> {
  double applyAsDouble(T first, U second);
}
