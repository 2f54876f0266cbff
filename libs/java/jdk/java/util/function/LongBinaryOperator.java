package java.util.function;

@Reads
public interface LongBinaryOperator {
  long applyAsLong(long left, long right);
}
