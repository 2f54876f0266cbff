package java.util.function;

@Reads
public interface IntToLongFunction {
  long applyAsLong(int value);
}
