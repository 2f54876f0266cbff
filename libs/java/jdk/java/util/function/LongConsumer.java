package java.util.function;

@Reads
public interface LongConsumer {
  void accept(long value);
}
