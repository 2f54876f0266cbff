package java.util.function;

@Reads
public interface ObjIntConsumer<T> {
  void accept(T first, int second);
}
