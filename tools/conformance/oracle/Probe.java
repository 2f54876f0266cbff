package oracle;

import java.util.*;

/** What an instrumented parser reports to, during one run. */
public class Probe {
  private static final int FUEL = 4_000_000;
  private static final String READ_AHEAD = "jj_nt = jj_nt.next = token_source.getNextToken\\(\\);";

  /** A production's name opens a node, null closes one, and a list is a token's kind and image. */
  static final List<Object> steps = new ArrayList<>();
  /** The first tokens that failed scans looked for, and the last token consumed before those scans. */
  static final Set<Integer> scanExpected = new TreeSet<>();
  static Object scanFailedAt;
  /** The known faults that patched code has met, in all the runs of a job. */
  static final Set<String> faults = new TreeSet<>();
  private static final Set<Integer> tried = new HashSet<>();
  private static int fuel;

  static void start() {
    steps.clear();
    tried.clear();
    scanFailedAt = null;
    fuel = FUEL;
  }

  static boolean isSpent() {
    return fuel < 0;
  }

  /** Redirects DEBUG_PARSER's trace, watches the scans, and makes loops burn fuel. It changes no decision. */
  static String instrument(String source) {
    return source
        .replaceFirst("void trace_call\\(String s\\) \\{", "$0 if (true) { oracle.Probe.step(s); return; }")
        .replaceFirst("void trace_return\\(String s\\) \\{", "$0 if (true) { oracle.Probe.step(null); return; }")
        .replaceFirst("void trace_token\\(Token t, String where\\) \\{", "$0 if (true) { oracle.Probe.token(t.kind, t.image); return; }")
        // With CACHE_TOKENS a token is consumed, but not yet traced, when reading the next one fails.
        .replaceFirst(READ_AHEAD + "(?=\\s*if \\(token.kind == kind)", "try { $0 } catch (Error e) { if (token.kind == kind) trace_token(token, null); throw e; }")
        .replaceFirst(READ_AHEAD + "(?=\\s*(?:jj_gen\\+\\+|trace_token))", "try { $0 } catch (Error e) { trace_token(token, null); throw e; }")
        .replaceFirst("boolean jj_scan_token\\(int kind\\) \\{", "$0 oracle.Probe.scan(kind, jj_scanpos == token);")
        .replaceAll("try \\{ return \\((!jj_3_\\d+\\(\\))", "try { oracle.Probe.startScan(); return oracle.Probe.endScan(token, $1")
        .replaceAll("while \\(true\\) \\{(?=\\s*xsp = )", "$0 oracle.Probe.burn(1);")
        .replaceAll("(label_\\d+:\\s*while \\(true\\)|for \\(;;\\))\\s*\\{", "$0 oracle.Probe.burn(50);")
        // jjlab stops a parser that has read EOF 10,000 times.
        .replaceFirst("jjmatchedKind = 0;\\s*jjmatchedPos = -1;", "oracle.Probe.burn(" + FUEL / 10_000 + "); $0")
        .replace("jj_lookingAhead = true;", "oracle.Probe.burn(30); jj_lookingAhead = true;");
  }

  public static boolean met(String fault) {
    faults.add(fault);
    return true;
  }

  public static void burn(int amount) {
    if ((fuel -= amount) < 0) throw new Error("out of fuel");
  }

  public static void step(Object step) {
    burn(200);
    steps.add(step);
  }

  public static void token(int kind, String image) {
    step(Arrays.asList(kind, image));
  }

  public static void startScan() {
    tried.clear();
  }

  public static void scan(int kind, boolean isFirst) {
    burn(1);
    if (isFirst) tried.add(kind);
  }

  public static boolean endScan(Object token, boolean passed) {
    if (passed) return true;
    if (token != scanFailedAt) scanExpected.clear();
    scanFailedAt = token;
    scanExpected.addAll(tried);
    return false;
  }
}
