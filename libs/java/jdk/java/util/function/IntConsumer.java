package java.util.function;

@Reads
public interface IntConsumer {
  void accept(int value);
}
