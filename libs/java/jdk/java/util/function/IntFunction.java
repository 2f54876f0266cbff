package java.util.function;

@Reads
public interface IntFunction<R> {
  R apply(int value);
}
