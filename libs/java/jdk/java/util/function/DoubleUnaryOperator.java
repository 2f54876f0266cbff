package java.util.function;

import java.util.Objects;

@Reads
public interface DoubleUnaryOperator {
  double applyAsDouble(double value);

  static DoubleUnaryOperator identity() { return value -> value; }
  default DoubleUnaryOperator compose(DoubleUnaryOperator before) { return before.andThen(this); }

  default DoubleUnaryOperator andThen(DoubleUnaryOperator after) {
    Objects.requireNonNull(after);
    return value -> after.applyAsDouble(applyAsDouble(value));
  }
}
