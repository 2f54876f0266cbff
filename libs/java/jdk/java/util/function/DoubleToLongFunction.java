package java.util.function;

@Reads
public interface DoubleToLongFunction {
  long applyAsLong(double value);
}
