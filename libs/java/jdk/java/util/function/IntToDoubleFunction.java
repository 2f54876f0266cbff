package java.util.function;

@Reads
public interface IntToDoubleFunction {
  double applyAsDouble(int value);
}
