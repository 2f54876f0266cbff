package java.util.function;

@Reads
public interface BiConsumer<T, U> {
  void accept(T first, U second);
}
