package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;

@Reads
public interface FileVisitor<T> {
  FileVisitResult preVisitDirectory(T folder, BasicFileAttributes attributes);
  FileVisitResult visitFile(T file, BasicFileAttributes attributes);
  FileVisitResult visitFileFailed(T file, IOException failure);
  FileVisitResult postVisitDirectory(T folder, IOException failure);
}
