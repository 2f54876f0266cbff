package java.util.function;

@Reads
public interface ObjDoubleConsumer<T> {
  void accept(T first, double second);
}
