package java.util.function;

@Reads
public interface LongToIntFunction {
  int applyAsInt(long value);
}
