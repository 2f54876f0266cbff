package java.util.function;

@Reads
public interface BiPredicate<T, U> {
  boolean test(T first, U second);
}
