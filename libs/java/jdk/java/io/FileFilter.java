package java.io;

@Reads
public interface FileFilter {
  boolean accept(File file);
}
