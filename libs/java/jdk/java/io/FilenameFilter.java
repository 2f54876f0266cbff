package java.io;

@Reads
public interface FilenameFilter {
  boolean accept(File folder, String name);
}
