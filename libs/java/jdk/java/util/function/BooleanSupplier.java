package java.util.function;

@Reads
public interface BooleanSupplier {
  boolean getAsBoolean();
}
