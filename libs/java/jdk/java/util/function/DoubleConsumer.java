package java.util.function;

@Reads
public interface DoubleConsumer {
  void accept(double value);
}
