package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;

public class SimpleFileVisitor<T> implements FileVisitor<T> {
  protected SimpleFileVisitor() {}

  public FileVisitResult preVisitDirectory(T folder, BasicFileAttributes attributes) { return FileVisitResult.CONTINUE; }
  public FileVisitResult visitFile(T file, BasicFileAttributes attributes) { return FileVisitResult.CONTINUE; }
  public FileVisitResult visitFileFailed(T file, IOException failure) { throw failure; }

  public FileVisitResult postVisitDirectory(T folder, IOException failure) {
    if (failure != null) throw failure;
    return FileVisitResult.CONTINUE;
  }
}
