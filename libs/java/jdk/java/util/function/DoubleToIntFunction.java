package java.util.function;

@Reads
public interface DoubleToIntFunction {
  int applyAsInt(double value);
}
