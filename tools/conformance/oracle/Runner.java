package oracle;

import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.stream.*;

/** Runs one compiled parser. Each run but those of `parseAgain` starts from fresh state, static fields included. */
class Runner {
  private final Map<String, byte[]> classes;
  private final String className;
  private final boolean hasStatics;
  private Class<?> type;
  private Object reused;

  private interface Work {
    void run(Object parser, Map<String, Object> result) throws Exception;
  }

  private interface Start {
    Object parserFor(String input) throws Exception;
  }

  Runner(Map<String, byte[]> classes, String className, boolean hasStatics) {
    this.classes = classes;
    this.className = className;
    this.hasStatics = hasStatics;
  }

  Map<String, Object> tokens(String input) throws Exception {
    var tokens = new ArrayList<Object>();
    return run(this::newParser, input, Map.of("tokens", tokens), (parser, result) -> {
      for (int kind = -1; kind != 0; ) {
        Object token = call(parser, "getNextToken");
        kind = (int) field(token, "kind");
        var specials = new LinkedList<Object>();
        for (Object it = field(token, "specialToken"); it != null; it = field(it, "specialToken")) specials.addFirst(describe(it));
        Map<String, Object> described = describe(token);
        described.put("special", specials);
        tokens.add(described);
      }
    });
  }

  Map<String, Object> parse(String start, String input) throws Exception {
    return parse(this::newParser, start, input);
  }

  /** All these runs share one parser, which ReInit starts on each input. */
  Map<String, Object> parseAgain(String start, String input) throws Exception {
    return parse(this::reuseParser, start, input);
  }

  private Map<String, Object> parse(Start parsers, String start, String input) throws Exception {
    return run(parsers, input, Map.of(), (parser, result) -> {
      try {
        Object value = call(parser, start);
        if (value != null) result.put("value", value.toString());
      } finally {
        result.put("steps", new ArrayList<>(Probe.steps));
        Object jjtree = field(parser, "jjtree");
        if (jjtree != null) result.put("ast", dump(((List<?>) field(jjtree, "nodes")).toArray()));
      }
    });
  }

  private Map<String, Object> run(Start parsers, String input, Map<String, Object> initial, Work work) throws Exception {
    var result = new LinkedHashMap<>(initial);
    ByteArrayOutputStream output = Oracle.captureOutput();
    Probe.start();
    Throwable thrown = null;
    try {
      work.run(parsers.parserFor(input), result);
    } catch (InvocationTargetException wrapper) {
      result.put("error", describeError(thrown = wrapper.getCause()));
    } catch (StackOverflowError tooDeep) {
      thrown = tooDeep;
    }
    result.put("output", output.toString(StandardCharsets.UTF_8));
    return Probe.isSpent() || thrown instanceof StackOverflowError ? Map.of("endless", true) : result;
  }

  private Object reuseParser(String input) throws Exception {
    if (reused == null) return reused = newParser(input);
    try {
      reused.getClass().getMethod("ReInit", Reader.class).invoke(reused, new StringReader(input));
    } catch (NoSuchMethodException modernTemplate) {
      reused.getClass().getMethod("ReInit", String.class).invoke(reused, input);
    }
    return reused;
  }

  private Object newParser(String input) throws Exception {
    if (type == null || hasStatics) {
      type = new ClassLoader(Runner.class.getClassLoader()) {
        @Override protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
          byte[] code = classes.get(name);
          if (code == null) return super.loadClass(name, resolve);
          Class<?> loaded = findLoadedClass(name);
          return loaded != null ? loaded : defineClass(name, code, 0, code.length);
        }
      }.loadClass(className);
    }
    try {
      return type.getConstructor(Reader.class).newInstance(new StringReader(input));
    } catch (NoSuchMethodException modernTemplate) {
      return type.getConstructor(String.class).newInstance(input);
    }
  }

  private static String dump(Object[] nodes) {
    return Arrays.stream(nodes).map(node -> {
      Object[] children = (Object[]) field(node, "children");
      return "(" + node + (children == null || children.length == 0 ? "" : " " + dump(children)) + ")";
    }).collect(Collectors.joining(" "));
  }

  private static Map<String, Object> describe(Object token) {
    var result = new LinkedHashMap<String, Object>();
    for (String name : List.of("kind", "image", "beginLine", "beginColumn", "endLine", "endColumn")) result.put(name, field(token, name));
    return result;
  }

  private static Map<String, Object> describeError(Throwable error) {
    var result = new LinkedHashMap<String, Object>();
    result.put("type", error.getClass().getSimpleName());
    result.put("message", error.getMessage());
    Object current = field(error, "currentToken");
    if (current == null || field(current, "next") == null) return result;
    result.put("found", describe(field(current, "next")));
    result.put("expected", Arrays.stream((int[][]) field(error, "expectedTokenSequences")).map(it -> it[0]).distinct().sorted().toList());
    if (current == Probe.scanFailedAt) result.put("scanExpected", List.copyOf(Probe.scanExpected));
    return result;
  }

  private static Object call(Object target, String name) throws Exception {
    Method method = target.getClass().getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(target);
  }

  /** The field's value, or null where the class has no such field. */
  private static Object field(Object target, String name) {
    for (Class<?> type = target == null ? null : target.getClass(); type != null; type = type.getSuperclass()) {
      try {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(target);
      } catch (ReflectiveOperationException inherited) {
        // The superclass may have it.
      }
    }
    return null;
  }
}
