package java.nio.file.attribute;

@Reads
public interface FileAttribute<T> {
  String name();
  T value();
}
