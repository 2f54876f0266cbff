package java.util.function;

@Reads
public interface IntUnaryOperator {
  int applyAsInt(int value);
}
