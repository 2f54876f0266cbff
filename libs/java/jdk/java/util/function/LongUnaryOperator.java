package java.util.function;

@Reads
public interface LongUnaryOperator {
  long applyAsLong(long value);
}
