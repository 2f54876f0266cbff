package java.nio.file;

@Reads
public interface DirectoryStream<T> extends java.io.Closeable, Iterable<T> {
  @Reads
  public interface Filter<T> {
    boolean accept(T entry);
  }
}
