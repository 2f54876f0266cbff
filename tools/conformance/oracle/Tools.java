package oracle;

import java.lang.reflect.*;
import java.net.*;
import java.nio.file.Path;
import java.util.*;
import java.util.jar.*;

/**
 * JavaCC and JJTree, in a class loader of their own. They keep their state in static fields, and a new loader for each
 * grammar costs more than all else. So the fields are noted once, and put back before each grammar.
 */
class Tools {
  private final ClassLoader loader;
  private final List<Reset> resets = new ArrayList<>();

  private interface Reset {
    void run() throws Exception;
  }

  Tools(Path jar) throws Exception {
    loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    try (var file = new JarFile(jar.toFile())) {
      for (JarEntry entry : Collections.list(file.entries())) {
        if (!entry.getName().matches("org/javacc/(parser|jjtree|utils)/.*\\.class")) continue;
        for (Field field : loader.loadClass(entry.getName().replace(".class", "").replace('/', '.')).getDeclaredFields())
          if (Modifier.isStatic(field.getModifiers())) note(field);
      }
    }
  }

  @SuppressWarnings("unchecked")
  private void note(Field field) throws Exception {
    field.setAccessible(true);
    Object value = field.get(null);
    if (!Modifier.isFinal(field.getModifiers())) resets.add(() -> field.set(null, value));
    if (value instanceof Map<?, ?>) {
      Map<Object, Object> map = (Map<Object, Object>) value, saved = new LinkedHashMap<>(map);
      resets.add(() -> { if (!map.equals(saved)) { map.clear(); map.putAll(saved); } });
    } else if (value instanceof Collection<?>) {
      Collection<Object> items = (Collection<Object>) value, saved = new ArrayList<>(items);
      resets.add(() -> { if (!new ArrayList<>(items).equals(saved)) { items.clear(); items.addAll(saved); } });
    } else if (value != null && value.getClass().isArray()) {
      int length = Array.getLength(value);
      Object saved = Array.newInstance(value.getClass().getComponentType(), length);
      System.arraycopy(value, 0, saved, 0, length);
      resets.add(() -> System.arraycopy(saved, 0, value, 0, length));
    }
  }

  /** Writes the Java beside the grammar. A crash is printed, as a JVM of its own would print it. */
  boolean generate(Path grammar) throws Exception {
    String out = "-OUTPUT_DIRECTORY=" + grammar.getParent();
    try {
      if (grammar.toString().endsWith(".jjt")) {
        if (!run("org.javacc.jjtree.JJTree", "main", out, "-OUTPUT_FILE=tree.jj", grammar.toString())) return false;
        grammar = grammar.resolveSibling("tree.jj");
      }
      return run("org.javacc.parser.Main", "mainProgram", out, "-DEBUG_PARSER=true", "-GRAMMAR_ENCODING=UTF-8", grammar.toString());
    } catch (InvocationTargetException crash) {
      StackTraceElement[] stack = crash.getCause().getStackTrace();
      System.out.println("\nCrash: " + crash.getCause());
      Arrays.stream(stack).filter(it -> it.getClassName().startsWith("org.")).limit(2).forEach(System.out::println);
      return false;
    }
  }

  private boolean run(String className, String methodName, String... args) throws Exception {
    for (Reset reset : resets) reset.run();
    Class<?> type = loader.loadClass(className);
    Method method = type.getMethod(methodName, String[].class);
    Object target = Modifier.isStatic(method.getModifiers()) ? null : type.getConstructor().newInstance();
    return (int) method.invoke(target, (Object) args) == 0;
  }
}
