package java.nio.file.attribute;

@Reads
public interface BasicFileAttributes {
  FileTime lastModifiedTime();
  boolean isRegularFile();
  boolean isDirectory();
  boolean isSymbolicLink();
  boolean isOther();
  long size();
}
