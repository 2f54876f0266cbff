package java.io;

import java.nio.charset.Charset;

public class FileWriter extends OutputStreamWriter {
  public FileWriter(String path) { super(new FileOutputStream(path)); }
  public FileWriter(String path, boolean appends) { super(new FileOutputStream(path, appends)); }
  public FileWriter(File file) { super(new FileOutputStream(file)); }
  public FileWriter(File file, boolean appends) { super(new FileOutputStream(file, appends)); }
  public FileWriter(FileDescriptor descriptor) { super(new FileOutputStream(descriptor)); }
  public FileWriter(String path, Charset charset) { super(new FileOutputStream(path), charset); }
  public FileWriter(String path, Charset charset, boolean appends) { super(new FileOutputStream(path, appends), charset); }
  public FileWriter(File file, Charset charset) { super(new FileOutputStream(file), charset); }
  public FileWriter(File file, Charset charset, boolean appends) { super(new FileOutputStream(file, appends), charset); }
}
