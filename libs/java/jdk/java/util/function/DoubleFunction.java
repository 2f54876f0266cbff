package java.util.function;

@Reads
public interface DoubleFunction<R> {
  R apply(double value);
}
