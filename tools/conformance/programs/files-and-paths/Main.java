import java.io.*;
import java.net.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

/** It works in a temporary folder of its own, whose name is not printed. */
public class Main {
  interface Step { Object run() throws Exception; }

  static Path root;

  static void show(String name, Step step) {
    Object result;
    try {
      result = step.run();
    } catch (Exception thrown) {
      result = thrown;
    }
    String text = result instanceof Object[] ? Arrays.toString((Object[]) result) : result instanceof byte[] ? Arrays.toString((byte[]) result) : "" + result;
    System.out.println(name + ": " + text.replace(root.toString(), "ROOT").replace("\n", "\\n"));
  }

  static File file(String name) { return new File(root.toFile(), name); }
  static Path path(String name) { return root.resolve(name); }
  static Object sorted(Object[] names) { return names == null ? null : new TreeSet<>(Arrays.asList(names)); }

  public static void main(String[] args) throws Exception {
    root = Files.createTempDirectory("files").toRealPath();
    try {
      streams();
      folders();
      randomAccess();
      nio();
      walks();
    } finally {
      for (Path it : Files.walk(root).sorted(Comparator.reverseOrder()).toList()) Files.delete(it);
    }
    show("gone", () -> Files.exists(root));
  }

  static void streams() throws Exception {
    show("absent", () -> new FileReader(file("none.txt")));
    show("folder", () -> new FileInputStream(root.toFile()));
    show("onto a folder", () -> new FileWriter(root.toFile()));
    show("no parent", () -> new PrintWriter(file("none/a.txt")));
    show("empty name", () -> new FileInputStream(""));
    show("zero", () -> new FileInputStream("a\0b"));
    FileWriter writer = new FileWriter(file("a.txt"));
    writer.write("h\u00e9llo\r\nworld");
    show("held back", () -> file("a.txt").length());
    writer.close();
    show("written", () -> file("a.txt").length());
    show("closed writer", () -> writer.append('x'));
    show("through a file", () -> new FileReader(file("a.txt/b")));
    try (PrintStream out = new PrintStream(new FileOutputStream(file("a.txt"), true))) {
      out.printf("%n%d", 42);
      show("not held back", () -> file("a.txt").length());
    }
    try (BufferedReader in = new BufferedReader(new FileReader(file("a.txt").getPath()))) {
      show("lines", () -> in.lines().collect(Collectors.toList()));
    }
    FileInputStream in = new FileInputStream(file("a.txt"));
    show("bytes", () -> in.available() + " " + in.read() + " " + in.skip(100) + " " + in.available() + " " + in.read());
    show("back", () -> in.skip(-100) + " " + in.read() + " " + Arrays.toString(in.readNBytes(3)));
    in.close();
    show("closed stream", () -> in.read());
    try (FileOutputStream out = new FileOutputStream(file("grows")); FileInputStream tail = new FileInputStream(file("grows"))) {
      out.write(1);
      show("tail", () -> tail.read() + " " + tail.read());
      out.write(new byte[] {2, -3});
      show("more", () -> tail.readAllBytes());
    }
    try (Formatter out = new Formatter(file("numbers"))) {
      out.format("1 2,000 x%n3.5");
    }
    try (Scanner numbers = new Scanner(file("numbers"))) {
      show("scanned", () -> numbers.nextInt() + numbers.nextInt() + numbers.nextLine() + numbers.nextDouble() + numbers.hasNext());
    }
    Files.write(path("latin"), new byte[] {'a', (byte) 0xe9, 'b'});
    show("scanner of a file", () -> new Scanner(file("latin")).hasNext());
    show("scanner stops", () -> new Scanner(file("latin"), "UTF-8").hasNext());
    show("scanner of a path", () -> new Scanner(path("latin"), "UTF-8").hasNext());
    show("url", () -> new String(file("numbers").toURI().toURL().openStream().readAllBytes()));
    show("uri", () -> file("a b\u00e9").toURI() + " " + path("a b").toUri() + " " + new File(root.toUri()) + " " + Path.of(root.toFile().toURI()));
  }

  static void folders() throws Exception {
    show("mkdir", () -> file("d/e").mkdir() + " " + file("d/e").mkdirs() + " " + file("d/e").mkdirs());
    show("create", () -> file("d/x.txt").createNewFile() + " " + file("d/x.txt").createNewFile());
    show("create nowhere", () -> file("q/x.txt").createNewFile());
    show("kinds", () -> file("d").isDirectory() + " " + file("d").isFile() + " " + file("d/x.txt").isFile() + " " + file("q").exists() + " " + new File("").exists());
    show("rights", () -> file("d/x.txt").canRead() + " " + file("d/x.txt").canWrite() + " " + file("d/x.txt").canExecute() + " " + file("q").canRead());
    show("list", () -> sorted(file("d").list()) + " " + sorted(file("d/x.txt").list()) + " " + sorted(file("q").listFiles()));
    show("filters", () -> sorted(file("d").listFiles((folder, name) -> name.endsWith(".txt"))) + " " + sorted(file("d").listFiles(File::isDirectory)));
    show("canonical", () -> file("d/./e/../none/../y").getCanonicalPath());
    show("time", () -> file("d/x.txt").setLastModified(86400123) + " " + file("d/x.txt").lastModified() + " " + file("q").lastModified());
    show("delete full", () -> file("d").delete() + " " + file("q").delete());
    show("rename", () -> file("d").renameTo(file("f")) + " " + sorted(file("f").list()) + " " + file("d").exists() + " " + file("f").renameTo(file("f/e/g")));
    show("temporary", () -> File.createTempFile("abc", null, file("f/e")).getName().matches("abc\\d+\\.tmp"));
    show("absolute", () -> new File("x").getAbsolutePath().equals(System.getProperty("user.dir") + "/x"));
  }

  static void randomAccess() throws Exception {
    show("absent", () -> new RandomAccessFile(file("r"), "r"));
    show("mode", () -> new RandomAccessFile(file("r"), "w"));
    try (RandomAccessFile file = new RandomAccessFile(file("r"), "rw")) {
      file.writeBytes("one\r\ntwo\r");
      file.writeInt(-2);
      file.writeUTF("\u00e9\0");
      file.seek(24);
      file.writeDouble(1.5);
      file.seek(0);
      show("read", () -> file.readLine() + file.readLine() + file.readInt() + file.readUTF().length() + " " + file.skipBytes(5) + " " + file.readDouble() + " " + file.length());
      show("end", () -> file.readByte());
      file.setLength(2);
      show("cut", () -> file.getFilePointer() + " " + file.read());
      file.setLength(4);
    }
    show("padded", () -> Files.readAllBytes(path("r")));
    show("read-only", () -> { new RandomAccessFile(file("r"), "r").write(1); return null; });
  }

  static void nio() throws Exception {
    show("absent", () -> Files.readString(path("none")));
    show("folder", () -> Files.readAllLines(root));
    show("malformed", () -> Files.readAllLines(path("latin")));
    show("malformed string", () -> Files.readString(path("latin")));
    show("malformed stream", () -> Files.lines(path("latin")).count());
    show("latin", () -> Files.readAllLines(path("latin"), StandardCharsets.ISO_8859_1));
    show("unmappable", () -> Files.writeString(path("n"), "\u20ac", StandardCharsets.US_ASCII));
    show("write", () -> Files.write(path("n"), List.of("a", "b")));
    show("append", () -> Files.readString(Files.writeString(path("n"), "c", StandardOpenOption.APPEND)));
    show("over", () -> Files.readString(Files.writeString(path("n"), "X", StandardOpenOption.CREATE)));
    show("new", () -> Files.newBufferedWriter(path("n"), StandardOpenOption.CREATE_NEW));
    show("append to none", () -> Files.writeString(path("m"), "c", StandardOpenOption.APPEND));
    show("closed", () -> { InputStream in = Files.newInputStream(path("n")); in.close(); return in.read(); });
    show("copy", () -> Files.size(Files.copy(path("n"), path("m"))));
    show("copy again", () -> Files.copy(path("n"), path("m")));
    show("copy stream", () -> Files.copy(new ByteArrayInputStream(new byte[3]), path("m"), StandardCopyOption.REPLACE_EXISTING));
    show("move", () -> Files.move(path("m"), path("o")) + " " + Files.notExists(path("m")));
    show("move none", () -> Files.move(path("m"), path("o")));
    show("move nowhere", () -> Files.move(path("o"), path("none/o")));
    show("folders", () -> Files.createDirectories(path("t/u/v")) + " " + Files.createDirectories(path("t")));
    show("folder on a file", () -> Files.createDirectories(path("n")));
    show("folder in a file", () -> Files.createDirectory(path("n/x")));
    show("delete full", () -> Files.deleteIfExists(path("t")));
    show("delete", () -> Files.deleteIfExists(path("o")) + " " + Files.deleteIfExists(path("o")));
    show("same", () -> Files.isSameFile(path("t/../n"), path("n")));
    show("time", () -> Files.getLastModifiedTime(Files.setLastModifiedTime(path("n"), FileTime.fromMillis(1500))));
  }

  static void walks() throws Exception {
    Files.createFile(path("t/u/w.txt"));
    show("list", () -> Files.list(path("t/u")).sorted().toList());
    show("list a file", () -> Files.list(path("n")));
    show("walk", () -> Files.walk(path("t")).map(root::relativize).sorted().toList());
    show("shallow", () -> Files.walk(path("t"), 1).count());
    show("walk none", () -> Files.walk(path("none")));
    try (DirectoryStream<Path> texts = Files.newDirectoryStream(path("t/u"), "*.{txt,md}")) {
      for (Path it : texts) show("glob", () -> it);
    }
    Set<String> seen = new TreeSet<>();
    Files.walkFileTree(path("t"), new SimpleFileVisitor<Path>() {
      public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes facts) { return folder.endsWith("v") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE; }
      public FileVisitResult visitFile(Path file, BasicFileAttributes facts) { seen.add(file.getFileName() + " " + facts.size()); return FileVisitResult.CONTINUE; }
      public FileVisitResult postVisitDirectory(Path folder, IOException failure) { seen.add(folder.getFileName() + " left"); return FileVisitResult.CONTINUE; }
    });
    show("visited", () -> seen);
  }
}
