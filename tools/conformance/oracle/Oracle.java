package oracle;

import java.io.*;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

/**
 * Runs grammars through the real JavaCC and reports what its parsers do: `java oracle.Oracle JAVACC_JAR WORK_DIR`.
 * WORK_DIR holds these classes.
 * src/javacc/protocol.ts describes a job and its answer, each of which takes one line.
 */
public class Oracle {
  static final PrintStream ANSWERS =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.US_ASCII);
  private static final long CPU_LIMIT_NANOS = 10_000_000_000L;
  private static volatile long jobStart;

  public static void main(String[] args) throws Exception {
    Path jar = Path.of(args[0]), work = Path.of(args[1]);
    PrintStream errors = System.err;
    Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> thrown.printStackTrace(errors));
    var kept = new Tools(jar);
    var compiler = new Javac(work, "-g:none");
    var jobs = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    watch(Thread.currentThread());
    for (String line; (line = jobs.readLine()) != null; ) {
      jobStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Iterator<String> fields = Arrays.stream(line.split("\t", -1)).map(Oracle::decode).iterator();
      Tools tools = fields.next().equals("fresh") ? new Tools(jar) : kept;
      Path folder = Files.createTempDirectory(work, "job");
      ANSWERS.println(json(answer(fields, folder, tools, compiler)));
      for (File file : folder.toFile().listFiles()) file.delete();
      Files.delete(folder);
    }
  }

  private static Map<String, Object> answer(Iterator<String> job, Path folder, Tools tools, Javac compiler) throws Exception {
    var answer = new LinkedHashMap<String, Object>();
    Path file = folder.resolve(job.next());
    String grammar = job.next(), start = job.next();
    Files.writeString(file, grammar);
    ByteArrayOutputStream log = captureOutput();
    boolean accepted = tools.generate(file);
    answer.put("accepted", accepted);
    answer.put("log", log.toString(StandardCharsets.UTF_8).replace(folder + File.separator, "").replace(folder.toString(), "."));
    if (!accepted) return answer;

    var sources = new TreeMap<String, String>();
    for (File java : folder.toFile().listFiles((parent, name) -> name.endsWith(".java")))
      sources.put(java.getName(), new String(Files.readAllBytes(java.toPath()), StandardCharsets.UTF_8));
    String name = find("PARSER_BEGIN\\s*\\(\\s*(\\S+?)\\s*\\)", grammar);
    String parser = name + ".java", tokenManager = name + "TokenManager.java";
    answer.put("usesScanning", sources.get(parser).contains("jj_2_1("));
    var patched = new ArrayList<Boolean>();
    for (int count = Integer.parseInt(job.next()); count > 0; count--) {
      String target = job.next().equals("parser") ? parser : tokenManager, before = sources.get(target);
      sources.put(target, before.replaceAll(job.next(), job.next()));
      patched.add(!sources.get(target).equals(before));
    }
    answer.put("patched", patched);
    if (!job.hasNext()) return answer;

    sources.put(parser, Probe.instrument(sources.get(parser)));
    sources.put(tokenManager, Probe.instrument(sources.get(tokenManager)));
    var errors = new ArrayList<String>();
    Map<String, byte[]> classes = compiler.compile(sources, errors);
    if (!errors.isEmpty()) {
      answer.put("javacErrors", errors);
      return answer;
    }
    String inPackage = find("(?m)^\\s*package\\s+([\\w.]+)\\s*;", sources.get(parser));
    boolean hasStatics = find("(STATIC\\s*=\\s*false)", grammar) == null || grammar.contains("static");
    var runner = new Runner(classes, inPackage == null ? name : inPackage + "." + name, hasStatics);
    var runs = new ArrayList<Object>();
    Probe.faults.clear();
    // A run that was cut short leaves fields in a state that nothing can be compared with.
    for (boolean canReuse = true; job.hasNext(); ) {
      String input = job.next();
      var ofInput = new ArrayList<>(List.of(runner.tokens(input), runner.parse(start, input)));
      if (canReuse && !ofInput.get(1).containsKey("endless")) {
        ofInput.add(runner.parseAgain(start, input));
        canReuse = !ofInput.get(2).containsKey("endless");
      }
      runs.add(ofInput);
    }
    answer.put("runs", runs);
    answer.put("met", Probe.faults);
    return answer;
  }

  /** JavaCC cannot be interrupted, so a job that takes too long is answered, and ends the JVM. */
  private static void watch(Thread worker) {
    new Timer(true).schedule(new TimerTask() {
      @Override public void run() {
        if (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) - jobStart < CPU_LIMIT_NANOS) return;
        ANSWERS.println(json(new TreeMap<>(Map.of("accepted", false, "log", "", "hangs", true))));
        Runtime.getRuntime().halt(0);
      }
    }, 1000, 1000);
  }

  static ByteArrayOutputStream captureOutput() {
    var bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    return bytes;
  }

  private static String find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.find() ? matcher.group(1) : null;
  }

  /** A field is base64 of UTF-16LE, which is read unit by unit so that a lone surrogate survives. */
  static String decode(String field) {
    return java.nio.ByteBuffer.wrap(Base64.getDecoder().decode(field)).order(java.nio.ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
  }

  static String json(Object value) {
    if (value instanceof Collection<?> items) return items.stream().map(Oracle::json).collect(Collectors.joining(",", "[", "]"));
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream().filter(it -> it.getValue() != null)
          .map(it -> json(it.getKey()) + ":" + json(it.getValue())).collect(Collectors.joining(",", "{", "}"));
    }
    if (!(value instanceof String text)) return String.valueOf(value);
    var out = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      else out.append(c);
    }
    return out.append('"').toString();
  }
}
