package java.util.function;

@Reads
public interface DoublePredicate {
  boolean test(double value);
}
