package java.util.function;

@Reads
public interface DoubleUnaryOperator {
  double applyAsDouble(double value);
}
