package java.util.function;

@Reads
public interface LongSupplier {
  long getAsLong();
}
