package java.util.function;

import java.util.Objects;

@Reads
public interface IntPredicate {
  boolean test(int value);

  default IntPredicate negate() { return value -> !test(value); }

  default IntPredicate and(IntPredicate other) {
    Objects.requireNonNull(other);
    return value -> test(value) && other.test(value);
  }

  default IntPredicate or(IntPredicate other) { return negate().and(other.negate()).negate(); }
}
