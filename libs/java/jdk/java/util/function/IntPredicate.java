package java.util.function;

@Reads
public interface IntPredicate {
  boolean test(int value);
}
