package java.util.function;

import java.util.Objects;

@Reads
public interface LongUnaryOperator {
  long applyAsLong(long value);

  static LongUnaryOperator identity() { return value -> value; }
  default LongUnaryOperator compose(LongUnaryOperator before) { return before.andThen(this); }

  default LongUnaryOperator andThen(LongUnaryOperator after) {
    Objects.requireNonNull(after);
    return value -> after.applyAsLong(applyAsLong(value));
  }
}
