package java.nio.file;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import jjlab.Disk;

final class Facts implements BasicFileAttributes {
  private final Object jj_facts;

  Facts(Path path, boolean followsLink) { jj_facts = Files.checked(Disk.factsOf(path.onDisk(), followsLink), path); }

  public FileTime lastModifiedTime() { return FileTime.fromMillis(Disk.timeIn(jj_facts)); }
  public boolean isRegularFile() { return Disk.kindIn(jj_facts).equals("file"); }
  public boolean isDirectory() { return Disk.kindIn(jj_facts).equals("folder"); }
  public boolean isSymbolicLink() { return Disk.kindIn(jj_facts).equals("link"); }
  public boolean isOther() { return Disk.kindIn(jj_facts).equals("other"); }
  public long size() { return Disk.sizeIn(jj_facts); }
}
