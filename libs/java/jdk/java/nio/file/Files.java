package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.Charset;
import java.nio.charset.Codec;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import jjlab.Disk;
import jjlab.OpenFile;
import jjlab.PathNames;

/** Unlike java.io, it refuses text that is not of the charset. */
@Varies
public final class Files {
  private Files() {}

  public static boolean exists(Path path, LinkOption... options) { return !kindOf(path, options).isEmpty(); }
  public static boolean notExists(Path path, LinkOption... options) { return "ENOENT".equals(Disk.faultOf(Disk.factsOf(path.onDisk(), options.length == 0))); }
  public static boolean isDirectory(Path path, LinkOption... options) { return kindOf(path, options).equals("folder"); }
  public static boolean isRegularFile(Path path, LinkOption... options) { return kindOf(path, options).equals("file"); }
  public static boolean isSymbolicLink(Path path) { return Disk.kindOf(path.onDisk(), false).equals("link"); }
  public static boolean isReadable(Path path) { return Disk.worked(Disk.access(path.onDisk(), 4)); }
  public static boolean isWritable(Path path) { return Disk.worked(Disk.access(path.onDisk(), 2)); }
  public static boolean isExecutable(Path path) { return Disk.worked(Disk.access(path.onDisk(), 1)); }
  public static boolean isHidden(Path path) { return PathNames.nameOf(path.toString()).startsWith("."); }
  public static boolean isSameFile(Path one, Path other) { return one.equals(other) || one.toRealPath().equals(other.toRealPath()); }
  public static long size(Path path) { return new Facts(path, true).size(); }
  public static FileTime getLastModifiedTime(Path path, LinkOption... options) { return new Facts(path, options.length == 0).lastModifiedTime(); }
  public static <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options) { return (A) new Facts(path, options.length == 0); }

  public static BufferedReader newBufferedReader(Path path) { return newBufferedReader(path, StandardCharsets.UTF_8); }
  public static BufferedReader newBufferedReader(Path path, Charset charset) { return new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder())); }
  public static String readString(Path path) { return readString(path, StandardCharsets.UTF_8); }
  public static List<String> readAllLines(Path path) { return readAllLines(path, StandardCharsets.UTF_8); }
  public static Stream<String> lines(Path path) { return lines(path, StandardCharsets.UTF_8); }

  public static InputStream newInputStream(Path path, OpenOption... options) {
    for (OpenOption it : options) {
      if (it == StandardOpenOption.WRITE || it == StandardOpenOption.APPEND) throw new UnsupportedOperationException("'" + it + "' not allowed");
    }
    return open(path, Disk.READ);
  }

  public static byte[] readAllBytes(Path path) {
    try (InputStream in = newInputStream(path)) {
      return in.readAllBytes();
    }
  }

  public static String readString(Path path, Charset charset) {
    byte[] bytes = readAllBytes(path);
    Codec codec = charset.newCodec();
    try {
      return codec.decode(bytes, 0, bytes.length, charset.newDecoder());
    } catch (MalformedInputException failure) {
      if (charset != StandardCharsets.UTF_8) throw failure;
      // Here Java counts the bytes that the first one announces.
      int first = bytes[codec.reached] & 0xff;
      int left = bytes.length - codec.reached;
      throw new MalformedInputException(first >> 4 == 14 && (left > 2 || left == 2 && codec.length == 1) ? Math.min(left, 3) : first >> 3 == 30 && left > 3 ? 4 : 1);
    }
  }

  public static List<String> readAllLines(Path path, Charset charset) {
    try (BufferedReader in = newBufferedReader(path, charset)) {
      List<String> lines = new ArrayList<>();
      for (String line; (line = in.readLine()) != null; ) lines.add(line);
      return lines;
    }
  }

  /** The file is read at once, so that it is not left open. It is decoded as the stream runs. */
  public static Stream<String> lines(Path path, Charset charset) {
    return new BufferedReader(new InputStreamReader(new java.io.ByteArrayInputStream(readAllBytes(path)), charset.newDecoder())).lines();
  }

  @Changes("$1") @Prints public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) { return newBufferedWriter(path, StandardCharsets.UTF_8, options); }
  @Changes("$1") @Prints public static Path writeString(Path path, CharSequence text, OpenOption... options) { return writeString(path, text, StandardCharsets.UTF_8, options); }
  @Changes("$1") @Prints public static Path write(Path path, Iterable<? extends CharSequence> lines, OpenOption... options) { return write(path, lines, StandardCharsets.UTF_8, options); }

  @Changes("$1") @Prints public static OutputStream newOutputStream(Path path, OpenOption... options) {
    int mode = options.length == 0 ? Disk.CREATE | Disk.TRUNCATE : 0;
    for (OpenOption it : options) {
      if (Objects.requireNonNull(it) == StandardOpenOption.READ) throw new IllegalArgumentException("READ not allowed");
      if (it == StandardOpenOption.DELETE_ON_CLOSE) jjlab.Operations.lack("the option DELETE_ON_CLOSE");
      mode |= it == StandardOpenOption.CREATE ? Disk.CREATE : it == StandardOpenOption.CREATE_NEW ? Disk.CREATE | Disk.NEW
          : it == StandardOpenOption.APPEND ? Disk.APPEND : it == StandardOpenOption.TRUNCATE_EXISTING ? Disk.TRUNCATE : 0;
    }
    if ((mode & Disk.APPEND) != 0 && (mode & Disk.TRUNCATE) != 0) throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
    return open(path, mode | Disk.WRITE).asOutput();
  }

  @Changes("$1") @Prints public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options) {
    return new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset.newEncoder()));
  }

  @Changes("$1") @Prints public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options) {
    try {
      return write(path, charset.newCodec().encode(text.toString(), charset.newEncoder()), options);
    } catch (MalformedInputException half) {
      throw new java.nio.charset.UnmappableCharacterException(1);
    }
  }

  @Changes("$1") @Prints public static Path write(Path path, byte[] bytes, OpenOption... options) {
    Objects.requireNonNull(bytes);
    try (OutputStream out = newOutputStream(path, options)) {
      out.write(bytes, 0, bytes.length);
    }
    return path;
  }

  @Changes("$1") @Prints public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options) {
    Objects.requireNonNull(lines);
    try (BufferedWriter out = newBufferedWriter(path, charset, options)) {
      for (CharSequence line : lines) out.write(line + "\n");
    }
    return path;
  }

  @Changes("$1") @Prints public static Path createFile(Path path, FileAttribute<?>... attributes) { return write(path, new byte[0], StandardOpenOption.CREATE_NEW); }
  @Changes("$1") @Prints public static Path createTempFile(String prefix, String suffix, FileAttribute<?>... attributes) { return createTempFile(temporaryFolder(), prefix, suffix); }
  @Changes("$1") @Prints public static Path createTempDirectory(String prefix, FileAttribute<?>... attributes) { return createTempDirectory(temporaryFolder(), prefix); }

  @Changes("$1") @Prints public static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>... attributes) {
    return createFile(folder.resolve(PathNames.temporary(prefix == null ? "" : prefix, suffix == null ? ".tmp" : suffix)));
  }

  @Changes("$1") @Prints public static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>... attributes) {
    return createDirectory(folder.resolve(PathNames.temporary(prefix == null ? "" : prefix, "")));
  }

  @Changes("$1") @Prints public static Path createDirectory(Path path, FileAttribute<?>... attributes) {
    checked(Disk.makeFolder(path.onDisk()), path);
    return path;
  }

  /** As in Java, it gives an absolute path if it had to make a parent. */
  @Changes("$1") @Prints public static Path createDirectories(Path path, FileAttribute<?>... attributes) {
    Object made = Disk.makeFolder(path.onDisk());
    if (Disk.worked(made) || isDirectory(path)) return path;
    if (Disk.faultOf(made).equals("EEXIST")) checked(made, path);
    Path whole = path.toAbsolutePath();
    if (Disk.faultOf(made).equals("ENOENT") && whole.getParent() != null) createDirectories(whole.getParent());
    return isDirectory(whole) ? whole : createDirectory(whole);
  }

  @Changes("$1") @Prints public static void delete(Path path) { checked(Disk.remove(path.onDisk()), path); }

  @Changes("$1") @Prints public static boolean deleteIfExists(Path path) {
    Object removed = Disk.remove(path.onDisk());
    if (!"ENOENT".equals(Disk.faultOf(removed))) checked(removed, path);
    return Disk.worked(removed);
  }

  @Changes("$1") @Prints public static Path setLastModifiedTime(Path path, FileTime time) {
    checked(Disk.setModified(path.onDisk(), time.toMillis()), path);
    return path;
  }

  @Changes("$2") @Prints public static Path copy(Path source, Path target, CopyOption... options) {
    Facts facts = new Facts(source, true);
    if (!makeRoom(source, target, options)) return target;
    if (facts.isDirectory()) createDirectory(target);
    else write(target, readAllBytes(source), StandardOpenOption.CREATE_NEW);
    return has(options, StandardCopyOption.COPY_ATTRIBUTES) ? setLastModifiedTime(target, facts.lastModifiedTime()) : target;
  }

  @Changes("$2") @Prints public static Path move(Path source, Path target, CopyOption... options) {
    Facts facts = new Facts(source, false);
    boolean isAtomic = has(options, StandardCopyOption.ATOMIC_MOVE);
    if (!isAtomic && !makeRoom(source, target, options)) return target;
    String fault = Disk.faultOf(Disk.rename(source.onDisk(), target.onDisk()));
    if (fault == null) return target;
    if (!fault.equals("EXDEV") || isAtomic || !facts.isRegularFile()) throw failureOf(fault, source.toString(), target.toString());
    copy(source, target, StandardCopyOption.COPY_ATTRIBUTES);
    delete(source);
    return target;
  }

  @Changes("$1 $2") @Prints public static long copy(InputStream in, Path target, CopyOption... options) {
    Objects.requireNonNull(in);
    if (has(options, StandardCopyOption.REPLACE_EXISTING)) deleteIfExists(target);
    try (OutputStream out = newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      return in.transferTo(out);
    }
  }

  @Changes("$2") @Prints public static long copy(Path source, OutputStream out) {
    try (InputStream in = newInputStream(source)) {
      return in.transferTo(out);
    }
  }

  public static Stream<Path> list(Path folder) { return childrenOf(folder).stream(); }
  public static Stream<Path> walk(Path start, FileVisitOption... options) { return walk(start, Integer.MAX_VALUE, options); }
  public static Stream<Path> walk(Path start, int depth, FileVisitOption... options) { return find(start, depth, (Path path, BasicFileAttributes facts) -> true, options); }
  public static Path walkFileTree(Path start, FileVisitor<? super Path> visitor) { return walkFileTree(start, Set.<FileVisitOption>of(), Integer.MAX_VALUE, visitor); }
  public static DirectoryStream<Path> newDirectoryStream(Path folder) { return newDirectoryStream(folder, (Path path) -> true); }

  public static Path walkFileTree(Path start, Set<FileVisitOption> options, int depth, FileVisitor<? super Path> visitor) {
    new TreeWalk(visitor, !options.isEmpty()).visit(start, depth);
    return start;
  }

  /** The whole tree is walked at once. */
  public static Stream<Path> find(Path start, int depth, BiPredicate<Path, BasicFileAttributes> test, FileVisitOption... options) {
    List<Path> found = new ArrayList<>();
    new TreeWalk(new SimpleFileVisitor<Path>() {
      public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) { return visitFile(folder, facts); }

      public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
        if (test.test(file, facts)) found.add(file);
        return FileVisitResult.CONTINUE;
      }

      public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (file == start) throw failure;
        throw new UncheckedIOException(failure);
      }
    }, options.length > 0).visit(start, depth);
    return found.stream();
  }

  public static DirectoryStream<Path> newDirectoryStream(Path folder, String glob) {
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
    return newDirectoryStream(folder, (Path path) -> matcher.matches(path.getFileName()));
  }

  public static DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter) {
    List<Path> children = childrenOf(folder);
    return new DirectoryStream<Path>() {
      private String refusal;

      public void close() { refusal = "Directory stream is closed"; }

      public Iterator<Path> iterator() {
        if (refusal != null) throw new IllegalStateException(refusal);
        refusal = "Iterator already obtained";
        children.removeIf((Path path) -> !filter.accept(path));
        return children.iterator();
      }
    };
  }

  static List<Path> childrenOf(Path folder) {
    Object names = Disk.list(folder.onDisk());
    if ("ENOTDIR".equals(Disk.faultOf(names))) throw new NotDirectoryException(folder.toString());
    List<Path> children = new ArrayList<>();
    for (String name : Disk.namesIn(checked(names, folder))) children.add(folder.resolve(name));
    return children;
  }

  /** Takes what a native of Disk gave. */
  static Object checked(Object result, Path path) {
    if (Disk.worked(result)) return result;
    throw failureOf(Disk.faultOf(result), path.toString(), null);
  }

  private static IOException failureOf(String fault, String file, String other) {
    switch (fault) {
      case "ENOENT": return new NoSuchFileException(file, other, null);
      case "EACCES": return new AccessDeniedException(file, other, null);
      case "EEXIST": return new FileAlreadyExistsException(file, other, null);
      case "ENOTEMPTY": return new DirectoryNotEmptyException(file);
      default: return new FileSystemException(file, other, Disk.reasonFor(fault));
    }
  }

  private static OpenFile open(Path path, int mode) {
    return new OpenFile(checked(Disk.open(path.onDisk(), mode), path), mode) {
      IOException beingClosed() { return new ClosedChannelException(); }
    };
  }

  /** False if the two are one file. */
  private static boolean makeRoom(Path source, Path target, CopyOption[] options) {
    if (Disk.kindOf(target.onDisk(), false).isEmpty()) return true;
    if (!isSymbolicLink(target) && isSameFile(source, target)) return false;
    if (!has(options, StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
    delete(target);
    return true;
  }

  private static boolean has(CopyOption[] options, CopyOption wanted) {
    for (CopyOption it : options) if (it == wanted) return true;
    return false;
  }

  private static String kindOf(Path path, LinkOption[] options) { return Disk.kindOf(path.onDisk(), options.length == 0); }
  private static Path temporaryFolder() { return Path.of(System.getProperty("java.io.tmpdir")); }
}
