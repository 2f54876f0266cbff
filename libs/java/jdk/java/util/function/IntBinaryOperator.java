package java.util.function;

@Reads
public interface IntBinaryOperator {
  int applyAsInt(int left, int right);
}
