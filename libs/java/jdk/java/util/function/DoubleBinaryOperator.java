package java.util.function;

@Reads
public interface DoubleBinaryOperator {
  double applyAsDouble(double left, double right);
}
