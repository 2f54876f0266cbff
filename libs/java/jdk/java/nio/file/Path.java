package java.nio.file;

import java.io.File;
import java.net.URI;
import java.util.Iterator;
import java.util.NoSuchElementException;
import jjlab.Disk;
import jjlab.PathNames;

/** An interface in the JDK. The empty path has one name, which is empty. */
@Reads
public final class Path implements Comparable<Path>, Iterable<Path> {
  private final String text;

  private Path(String text) { this.text = text; }

  public static Path of(URI uri) {
    if (uri.getScheme() == null) throw new IllegalArgumentException("Missing scheme");
    if (!uri.getScheme().equalsIgnoreCase("file")) throw new FileSystemNotFoundException("Provider \"" + uri.getScheme() + "\" not installed");
    return of(uri.pathOfFile());
  }

  public static Path of(String first, String... more) {
    String joined = first.toString();
    for (String name : more) if (!name.isEmpty()) joined += joined.isEmpty() ? name : "/" + name;
    if (joined.indexOf(0) >= 0) throw new InvalidPathException(joined, "Nul character not allowed");
    return new Path(PathNames.clean(joined));
  }

  public FileSystem getFileSystem() { return FileSystems.getDefault(); }
  public boolean isAbsolute() { return !root().isEmpty(); }
  public Path getRoot() { return isAbsolute() ? new Path(root()) : null; }
  public Path getFileName() { return getNameCount() == 0 ? null : new Path(PathNames.nameOf(text)); }
  public Path getParent() { return PathNames.parentOf(text) == null ? null : new Path(PathNames.parentOf(text)); }
  public int getNameCount() { return names().length; }
  public Path getName(int index) { return subpath(index, index + 1); }
  public boolean startsWith(String other) { return startsWith(of(other)); }
  public boolean endsWith(String other) { return endsWith(of(other)); }
  public Path normalize() { return new Path(PathNames.normalise(text)); }
  public Path resolve(String other) { return resolve(of(other)); }
  public Path resolve(Path other) { return other.isAbsolute() ? other : of(text, other.text); }
  public Path resolveSibling(String other) { return resolveSibling(of(other)); }
  public Path resolveSibling(Path other) { return getParent() == null ? java.util.Objects.requireNonNull(other) : getParent().resolve(other); }
  public Path toAbsolutePath() { return new Path(PathNames.absolute(text)); }
  public File toFile() { return new File(text); }
  @Varies public URI toUri() { return URI.ofFile("file://", PathNames.absolute(text), Files.isDirectory(this)); }
  public int compareTo(Path other) { return asBytes().compareTo(other.asBytes()); }
  public boolean equals(Object other) { return other instanceof Path && text.equals(((Path) other).text); }
  public String toString() { return text; }
  public int hashCode() { return asBytes().hashCode(); }

  public Path subpath(int from, int to) {
    String[] names = names();
    if (from < 0 || to > names.length || from >= to) throw new IllegalArgumentException();
    String part = names[from];
    for (int i = from + 1; i < to; i++) part += "/" + names[i];
    return new Path(part);
  }

  public boolean startsWith(Path other) {
    return equals(other) || !other.text.isEmpty() && text.startsWith(other.text.endsWith("/") ? other.text : other.text + "/");
  }

  public boolean endsWith(Path other) {
    return equals(other) || !other.text.isEmpty() && !other.isAbsolute() && text.endsWith("/" + other.text);
  }

  public Path relativize(Path other) {
    if (!root().equals(other.root())) throw new IllegalArgumentException("'other' is different type of Path");
    if (text.isEmpty()) return other;
    String[] from = normalize().realNames();
    String[] to = other.normalize().realNames();
    int shared = 0;
    while (shared < from.length && shared < to.length && from[shared].equals(to[shared])) shared++;
    Path way = new Path("");
    for (int i = shared; i < from.length; i++) {
      if (from[i].equals("..")) throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other);
      way = way.resolve("..");
    }
    for (int i = shared; i < to.length; i++) way = way.resolve(to[i]);
    return way;
  }

  @Varies public Path toRealPath(LinkOption... options) {
    String real = (String) Files.checked(Disk.realPath(onDisk()), this);
    return options.length > 0 ? toAbsolutePath().normalize() : new Path(real);
  }

  public Iterator<Path> iterator() {
    return new Iterator<Path>() {
      private int index;

      public boolean hasNext() { return index < getNameCount(); }

      public Path next() {
        if (!hasNext()) throw new NoSuchElementException();
        return getName(index++);
      }
    };
  }

  String onDisk() { return text.isEmpty() ? "." : text; }

  private String asBytes() { return new String(text.getBytes(), java.nio.charset.StandardCharsets.ISO_8859_1); }
  private String root() { return text.substring(0, PathNames.rootLength(text)); }
  private String[] names() { return text.isEmpty() ? new String[] {""} : realNames(); }
  private String[] realNames() { return split(text.substring(root().length())); }

  @Js("$1.split('/').filter(Boolean)") private static native String[] split(String names);
}
