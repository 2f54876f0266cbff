package java.util.function;

@Reads
public interface ObjLongConsumer<T> {
  void accept(T first, long second);
}
