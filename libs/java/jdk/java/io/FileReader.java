package java.io;

import java.nio.charset.Charset;

public class FileReader extends InputStreamReader {
  public FileReader(String path) { super(new FileInputStream(path)); }
  public FileReader(File file) { super(new FileInputStream(file)); }
  public FileReader(FileDescriptor descriptor) { super(new FileInputStream(descriptor)); }
  public FileReader(String path, Charset charset) { super(new FileInputStream(path), charset); }
  public FileReader(File file, Charset charset) { super(new FileInputStream(file), charset); }
}
