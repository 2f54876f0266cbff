package java.util.function;

@Reads
public interface DoubleSupplier {
  double getAsDouble();
}
