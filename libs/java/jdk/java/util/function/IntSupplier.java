package java.util.function;

@Reads
public interface IntSupplier {
  int getAsInt();
}
