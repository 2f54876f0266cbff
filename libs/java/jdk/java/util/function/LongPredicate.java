package java.util.function;

@Reads
public interface LongPredicate {
  boolean test(long value);
}
