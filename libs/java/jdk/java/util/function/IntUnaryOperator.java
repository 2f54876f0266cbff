package java.util.function;

import java.util.Objects;

@Reads
public interface IntUnaryOperator {
  int applyAsInt(int value);

  static IntUnaryOperator identity() { return value -> value; }
  default IntUnaryOperator compose(IntUnaryOperator before) { return before.andThen(this); }

  default IntUnaryOperator andThen(IntUnaryOperator after) {
    Objects.requireNonNull(after);
    return value -> after.applyAsInt(applyAsInt(value));
  }
}
