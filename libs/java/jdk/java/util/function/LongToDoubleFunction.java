package java.util.function;

@Reads
public interface LongToDoubleFunction {
  double applyAsDouble(long value);
}
