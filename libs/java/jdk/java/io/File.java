package java.io;

import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import jjlab.Disk;
import jjlab.PathNames;

@Reads
public class File implements Serializable, Comparable<File> {
  public static final char separatorChar = '/';
  public static final String separator = "/";
  public static final char pathSeparatorChar = ':';
  public static final String pathSeparator = ":";

  private String path;

  public File(String path) { this.path = PathNames.clean(path); }

  /** A child that is only slashes leaves one at the end. */
  public File(String parent, String child) {
    this(parent == null ? child : parent + "/" + child.toString());
    if (parent != null && !child.isEmpty() && child.replace("/", "").isEmpty() && !path.endsWith("/")) path += "/";
  }
  public File(File parent, String child) { this(parent == null ? null : parent.path, child); }
  public File(URI uri) { this(uri.pathOfFile()); }

  @Varies public static File[] listRoots() { return new File[] {new File(PathNames.normalise(Disk.folder().substring(0, PathNames.rootLength(Disk.folder()))))}; }
  @Changes @Prints public static File createTempFile(String prefix, String suffix) { return createTempFile(prefix, suffix, null); }

  @Changes @Prints public static File createTempFile(String prefix, String suffix, File folder) {
    if (prefix.length() < 3) throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3");
    String name = PathNames.temporary(PathNames.nameOf(prefix), suffix == null ? ".tmp" : suffix);
    File file = new File(folder == null ? System.getProperty("java.io.tmpdir") : folder.path, name);
    return file.createNewFile() ? file : createTempFile(prefix, suffix, folder);
  }

  public String getPath() { return path; }
  public String getName() { return PathNames.nameOf(path); }
  public String getParent() { return PathNames.parentOf(path); }
  public File getParentFile() { return getParent() == null ? null : new File(getParent()); }
  public boolean isAbsolute() { return PathNames.rootLength(path) > 0; }
  public String getAbsolutePath() { return PathNames.absolute(path); }
  public File getAbsoluteFile() { return new File(getAbsolutePath()); }
  @Varies public String getCanonicalPath() { return canonical(PathNames.absolute(path)); }
  @Varies public File getCanonicalFile() { return new File(getCanonicalPath()); }
  public boolean isHidden() { return getName().startsWith("."); }
  public Path toPath() { return Path.of(path); }
  @Varies public URI toURI() { return URI.ofFile("file:", getAbsolutePath(), isDirectory()); }
  @Varies public URL toURL() { return new URL("file", "", getAbsolutePath() + (isDirectory() && getAbsolutePath().length() > 1 ? "/" : "")); }
  public String toString() { return getPath(); }
  public int compareTo(File other) { return path.compareTo(other.path); }
  public boolean equals(Object other) { return other instanceof File && path.equals(((File) other).path); }
  public int hashCode() { return path.hashCode() ^ 1234321; }

  @Varies public boolean exists() { return Disk.worked(Disk.factsOf(path, true)); }
  @Varies public boolean isFile() { return Disk.kindOf(path, true).equals("file"); }
  @Varies public boolean isDirectory() { return Disk.kindOf(path, true).equals("folder"); }
  @Varies public boolean canRead() { return Disk.worked(Disk.access(path, 4)); }
  @Varies public boolean canWrite() { return Disk.worked(Disk.access(path, 2)); }
  @Varies public boolean canExecute() { return Disk.worked(Disk.access(path, 1)); }
  @Varies public String[] list(FilenameFilter filter) { return namesThatPass(filter); }
  @Varies public String[] list() { return namesThatPass(null); }
  @Varies public File[] listFiles() { return filesOf(namesThatPass(null), null); }
  @Varies public File[] listFiles(FilenameFilter filter) { return filesOf(namesThatPass(filter), null); }
  @Varies public File[] listFiles(FileFilter filter) { return filesOf(namesThatPass(null), filter); }

  @Varies public long length() {
    Object facts = Disk.factsOf(path, true);
    return Disk.worked(facts) ? Disk.sizeIn(facts) : 0;
  }

  @Varies public long lastModified() {
    Object facts = Disk.factsOf(path, true);
    return Disk.worked(facts) ? Disk.timeIn(facts) : 0;
  }

  @Changes @Prints public boolean delete() { return Disk.worked(Disk.remove(path)); }
  @Changes @Prints public void deleteOnExit() { Disk.removeAtExit(path); }
  @Changes @Prints public boolean mkdir() { return Disk.worked(Disk.makeFolder(path)); }
  @Changes @Prints public boolean renameTo(File target) { return Disk.worked(Disk.rename(path, target.path)); }

  @Changes @Prints public boolean mkdirs() {
    if (mkdir()) return true;
    File whole = getCanonicalFile();
    File parent = whole.getParentFile();
    return !exists() && parent != null && (parent.mkdirs() || parent.exists()) && whole.mkdir();
  }

  @Changes @Prints public boolean createNewFile() {
    if (path.indexOf(0) >= 0) throw new IOException("Invalid file path");
    Object opened = Disk.open(path, Disk.WRITE | Disk.CREATE | Disk.NEW);
    String fault = Disk.faultOf(opened);
    if (fault == null) jjlab.OpenFile.shut(opened);
    else if (!fault.equals("EEXIST")) throw new IOException(Disk.reasonFor(fault));
    return fault == null;
  }

  @Changes @Prints public boolean setLastModified(long time) {
    if (time < 0) throw new IllegalArgumentException("Negative time");
    return Disk.worked(Disk.setModified(path, time));
  }

  /** Links are followed as far as the path exists. */
  private static String canonical(String path) {
    Object real = Disk.realPath(path);
    if (Disk.worked(real)) return (String) real;
    String parent = PathNames.parentOf(path);
    return parent == null ? path : PathNames.normalise(PathNames.join(canonical(parent), PathNames.nameOf(path)));
  }

  private String[] namesThatPass(FilenameFilter filter) {
    Object all = Disk.list(path);
    if (!Disk.worked(all)) return null;
    String[] names = new String[0];
    for (String name : Disk.namesIn(all)) if (filter == null || filter.accept(this, name)) names[names.length] = name;
    return names;
  }

  private File[] filesOf(String[] names, FileFilter filter) {
    if (names == null) return null;
    File[] files = new File[0];
    for (String name : names) {
      File file = new File(this, name);
      if (filter == null || filter.accept(file)) files[files.length] = file;
    }
    return files;
  }
}
