package oracle;

import java.io.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

/** Compiles in memory. The classes that JavaCC writes alike for many grammars are compiled once. */
class Javac {
  private static final String BOILERPLATE = "(Token|TokenMgrError|ParseException|(Simple|Java)CharStream)\\.java";
  /** Reading the description of every module of the JDK, and linking string concatenation, take longer than the rest. */
  private static final List<String> OPTIONS =
      List.of("-nowarn", "-proc:none", "--limit-modules", "java.base,java.logging,java.sql");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
  private final Map<Map<String, String>, Compiled> boilerplates = new HashMap<>();
  private final Path work;
  private final List<String> options = new ArrayList<>(OPTIONS);

  private record Compiled(Path folder, Map<String, byte[]> classes) {}

  Javac(Path work, String debugOption) {
    this.work = work;
    options.add(debugOption);
  }

  /** Gives the classes by their names, or adds to `errors`. */
  Map<String, byte[]> compile(Map<String, String> sources, List<String> errors) throws IOException {
    var shared = new TreeMap<>(sources);
    shared.keySet().removeIf(name -> !name.matches(BOILERPLATE));
    if (!boilerplates.containsKey(shared)) boilerplates.put(shared, compileToFolder(shared));
    Compiled boilerplate = boilerplates.get(shared);
    var own = new TreeMap<>(sources);
    // Boilerplate that needs the grammar's classes is compiled with them.
    if (!boilerplate.classes.isEmpty()) own.keySet().removeAll(shared.keySet());
    Map<String, byte[]> classes = run(own, List.of(work, boilerplate.folder), errors);
    classes.putAll(boilerplate.classes);
    return classes;
  }

  private Compiled compileToFolder(Map<String, String> sources) throws IOException {
    var compiled = new Compiled(Files.createTempDirectory(work, "boilerplate"), run(sources, List.of(), new ArrayList<>()));
    for (var entry : compiled.classes.entrySet()) {
      Path file = compiled.folder.resolve(entry.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue());
    }
    return compiled;
  }

  Map<String, byte[]> run(Map<String, String> sources, List<Path> classPath, List<String> errors) throws IOException {
    var classes = new HashMap<String, byte[]>();
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    var inMemory = new ForwardingJavaFileManager<JavaFileManager>(files) {
      @Override public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("class:/" + name), kind) {
          @Override public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override public void close() { classes.put(name, toByteArray()); }
            };
          }
        };
      }
    };
    var units = new ArrayList<JavaFileObject>();
    sources.forEach((name, text) -> units.add(new SimpleJavaFileObject(URI.create("source:/" + name), JavaFileObject.Kind.SOURCE) {
      @Override public CharSequence getCharContent(boolean ignoreErrors) { return text; }
    }));
    DiagnosticListener<JavaFileObject> listener = it -> {
      if (it.getKind() != Diagnostic.Kind.ERROR) return;
      String name = it.getSource() == null ? "" : it.getSource().getName().substring(1);
      String line = sources.getOrDefault(name, "").lines().skip(Math.max(it.getLineNumber() - 1, 0)).findFirst().orElse("");
      errors.add(name + ": " + it.getMessage(Locale.ROOT) + ": " + line.trim());
    };
    if (!compiler.getTask(null, inMemory, listener, options, null, units).call()) classes.clear();
    return classes;
  }
}
