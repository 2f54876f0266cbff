package java.util.function;

@Reads
public interface LongFunction<R> {
  R apply(long value);
}
