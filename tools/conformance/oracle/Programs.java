package oracle;

import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.*;

/**
 * Compiles and runs Java programs: `java oracle.Programs WORK_DIR`. A job is the main class, and then the name and the
 * text of each file. src/java-runs/on-jvm.ts describes the answer.
 */
public class Programs {
  private static final long TIME_LIMIT_MILLIS = 20_000;

  public static void main(String[] args) throws Exception {
    var compiler = new Javac(Path.of(args[0]), "-g");
    var jobs = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    for (String line; (line = jobs.readLine()) != null; ) {
      Iterator<String> fields = Arrays.stream(line.split("\t", -1)).map(Oracle::decode).iterator();
      String main = fields.next();
      var sources = new TreeMap<String, String>();
      while (fields.hasNext()) sources.put(fields.next(), fields.next());
      Map<String, Object> answer = answer(main, sources, compiler);
      Oracle.ANSWERS.println(Oracle.json(answer));
      // Nothing else stops a thread for certain.
      if (answer.containsKey("hangs")) Runtime.getRuntime().halt(0);
    }
  }

  private static Map<String, Object> answer(String main, Map<String, String> sources, Javac compiler) throws Exception {
    ByteArrayOutputStream output = Oracle.captureOutput();
    var errors = new ArrayList<String>();
    Map<String, byte[]> classes = compiler.run(sources, List.of(), errors);
    var answer = Collections.synchronizedMap(new HashMap<String, Object>());
    if (classes.isEmpty()) {
      answer.put("refusal", errors.isEmpty() ? "javac crashed." : String.join("\n", errors));
      output.reset();
    } else {
      var thread = new Thread(() -> run(main, classes, answer));
      thread.start();
      thread.join(TIME_LIMIT_MILLIS);
      if (thread.isAlive()) answer.put("hangs", true);
    }
    answer.put("output", output.toString(StandardCharsets.UTF_8));
    return answer;
  }

  private static void run(String main, Map<String, byte[]> classes, Map<String, Object> answer) {
    var loader = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
      @Override protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        if (code == null) throw new ClassNotFoundException(name);
        return defineClass(name, code, 0, code.length);
      }
    };
    try {
      Method method = loader.loadClass(main).getMethod("main", String[].class);
      method.setAccessible(true);
      method.invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException wrapper) {
      answer.put("exception", wrapper.getCause().getClass().getName());
    } catch (ReflectiveOperationException noMain) {
      answer.put("refusal", noMain.toString());
    } catch (Error ofInitialiser) {
      answer.put("exception", ofInitialiser.getClass().getName());
    }
  }
}
