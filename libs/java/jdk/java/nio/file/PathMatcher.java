package java.nio.file;

@Reads
public interface PathMatcher {
  boolean matches(Path path);
}
