import java.io.*;
import java.math.*;
import java.text.*;
import java.time.format.*;
import java.time.temporal.*;
import java.time.zone.*;
import java.util.*;
import java.util.regex.*;

/** What every sequence of calls builds on. It runs on both sides. */
class Calls {
  enum Colour { RED, GREEN, BLUE, BLACK }

  /** Set while the harness itself looks at an object. */
  static boolean isLooking;

  /** Whether a callback has changed a collection in this step. Java then leaves open all but whether the step throws. */
  static boolean hasInterfered;

  /** The overriding methods that this step has called. */
  static String overrides = "";

  static void print(String text) {
    StringBuilder plain = new StringBuilder(" ");
    for (char c : text.toCharArray()) {
      if (c >= ' ' && c <= '~') plain.append(c);
      else plain.append("\\").append(Integer.toHexString(c)).append(";");
    }
    System.out.print(plain);
  }

  static void end() {
    System.out.print("\u00b6");
    hasInterfered = false;
    overrides = "";
  }

  static void see(boolean[] array) { print(Arrays.toString(array)); }
  static void see(byte[] array) { print(Arrays.toString(array)); }
  static void see(short[] array) { print(Arrays.toString(array)); }
  static void see(char[] array) { print(Arrays.toString(array)); }
  static void see(int[] array) { print(Arrays.toString(array)); }
  static void see(long[] array) { print(Arrays.toString(array)); }
  static void see(float[] array) { print(Arrays.toString(array)); }
  static void see(double[] array) { print(Arrays.toString(array)); }
  static void threw(Throwable thrown) { print(hasInterfered ? "throws" : "throws " + describe(thrown)); }

  static void see(Object value) {
    if (hasInterfered) return;
    isLooking = true;
    try {
      print(describe(value));
    } catch (RuntimeException thrown) {
      threw(thrown);
    }
    isLooking = false;
  }

  static void seeSorted(Object value) {
    if (value == null) return;
    List<String> texts = new ArrayList<>();
    for (Object each : value instanceof Map ? ((Map) value).entrySet() : (Collection) value) texts.add("" + each);
    Collections.sort(texts);
    see(texts);
  }

  /** A call back from the JDK. */
  static void note(String call) {
    if (!isLooking && !hasInterfered) print("<" + call + ">");
  }

  static void overridden(String method) {
    if (isLooking || overrides.contains(method)) return;
    overrides += method;
    note(method);
  }

  static boolean interferes() { return !hasInterfered && (hasInterfered = true); }

  static String describe(Object value) {
    if (value == null) return "null";
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Object[]) return text(Arrays.toString((Object[]) value));
    if (value instanceof Number || value instanceof Character) return value.getClass().getSimpleName() + ":" + value;
    if (value instanceof Throwable && isWordedByJvm((Throwable) value)) return value.getClass().getName();
    return value instanceof MatchResult ? "a match" + groups((MatchResult) value) : text(value);
  }

  /** Such a message tells of the JDK's own variables, classes and arrays. */
  static boolean isWordedByJvm(Throwable thrown) {
    String message = "" + thrown.getMessage();
    if (thrown instanceof ArrayIndexOutOfBoundsException) return message.startsWith("arraycopy") || message.startsWith("Index -");
    return thrown instanceof NullPointerException || thrown instanceof ClassCastException || message.endsWith(" by zero");
  }

  static String groups(MatchResult matcher) {
    String bounds = "";
    try {
      for (int i = 0; i <= matcher.groupCount(); i++) bounds += " " + matcher.start(i) + ".." + matcher.end(i);
    } catch (IllegalStateException noMatch) {
      return "";
    }
    return bounds;
  }

  static String text(Object value) {
    if (value instanceof Scanner) return "a scanner";
    if (value instanceof TimeZone) return ((TimeZone) value).getID();
    if (value instanceof Calendar) return "a calendar at " + ((Calendar) ((Calendar) value).clone()).getTimeInMillis();
    if (value instanceof FieldPosition || value instanceof DateTimeFormatter || value instanceof ZoneRules) return "an object";
    String text = value instanceof Comparator ? "a comparator" : value.toString();
    // The fields that a parse has left over come in the order of their identities.
    if (text.contains("},ISO")) text = text.replaceAll("\\{.*, .*\\},ISO", "some fields");
    return text.contains("@") ? text.replaceAll("[\\w.$/;]+@[0-9a-f]+", "an object").replaceAll("by thread [\\w-]+", "") : text;
  }

  static Object hash(Object value) {
    int hash = value.hashCode();
    boolean isUnspecified = value instanceof Comparator || value instanceof Format || value instanceof MathContext
        || value instanceof FieldPosition || value instanceof ValueRange || value instanceof ZoneRules || value instanceof Calendar
        || value instanceof TimeZone || value instanceof DecimalFormatSymbols || value instanceof IdentityHashMap;
    boolean isOpen = isUnspecified || !(value instanceof String) && hash == System.identityHashCode(value);
    return isOpen ? "its identity" : hash;
  }

  /** A small number that follows from a value. */
  static int rank(Object value) { return text("" + value).hashCode() & 7; }

  static Integer key(int index) { return index % 2 + 128 * (index * 7 % 24); }

  static Map pair(Map map, Object[] keys) {
    for (int i = 0; i < keys.length; i++) map.put(keys[i], keys[(i + 1) % keys.length]);
    return map;
  }

  /** Puts so many keys into two buckets that a HashMap makes trees of them. */
  static Map crowd(Map map, int seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 40; i++) map.put(key(random.nextInt(24)), key(0));
    return map;
  }

  static GregorianCalendar calendar(long millis, TimeZone zone, Locale locale) {
    GregorianCalendar calendar = new GregorianCalendar(zone, locale);
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  static BitSet bits(int low, int high) {
    BitSet bits = new BitSet();
    for (int i = 0; i < 64; i++) bits.set(i < 32 ? i : i + 20, ((i < 32 ? low : high) >> i & 1) == 1);
    return bits;
  }

  static Matcher found(Matcher matcher) {
    matcher.find();
    return matcher;
  }

  static class Recent extends LinkedHashMap {
    Recent() { super(4, 0.75f, true); }
    protected boolean removeEldestEntry(Map.Entry eldest) { return size() > 4; }
  }

  static class OwnCollection extends AbstractCollection {
    final List inner;
    OwnCollection(List elements) { inner = new ArrayList(elements); }
    public int size() { return inner.size(); }
    public Iterator iterator() { return inner.iterator(); }
    public boolean add(Object element) { return inner.add(element); }
  }

  static class OwnList extends AbstractList {
    final List inner;
    OwnList(List elements) { inner = new ArrayList(elements); }
    public int size() { return inner.size(); }
    public Object get(int index) { return inner.get(index); }
    public Object set(int index, Object element) { return inner.set(index, element); }
    public void add(int index, Object element) { inner.add(index, element); modCount++; }
    public Object remove(int index) { modCount++; return inner.remove(index); }
  }

  static class OwnSet extends AbstractSet {
    final Set inner;
    OwnSet(List elements) { inner = new LinkedHashSet(elements); }
    public int size() { return inner.size(); }
    public Iterator iterator() { return inner.iterator(); }
  }

  static class OwnQueue extends AbstractQueue {
    final Queue inner = new LinkedList();
    public int size() { return inner.size(); }
    public Iterator iterator() { return inner.iterator(); }
    public boolean offer(Object element) { return size() < 3 && inner.offer(element); }
    public Object poll() { return inner.poll(); }
    public Object peek() { return inner.peek(); }
  }

  static class OwnMap extends AbstractMap {
    final Map inner = new LinkedHashMap();
    public Set entrySet() { return inner.entrySet(); }
    public Object put(Object key, Object value) { return inner.put(key, value); }
  }

  static class OwnText implements CharSequence {
    final String inner;
    OwnText(String text) { inner = text.toString(); }
    public int length() { return inner.length(); }
    public char charAt(int index) { return inner.charAt(index); }
    public CharSequence subSequence(int start, int end) { return inner.substring(start, end); }
    public String toString() { return inner; }
  }

  static class OwnReader extends Reader {
    final Reader inner;
    OwnReader(String text) { inner = new StringReader(text); }
    public int read(char[] buffer, int offset, int count) throws IOException { return inner.read(buffer, offset, Math.min(count, 2)); }
    public void close() { note("close"); }
  }

  static class OwnInput extends InputStream {
    final byte[] bytes;
    int next;
    OwnInput(byte[] bytes) { this.bytes = bytes; }
    public int read() { return next < bytes.length ? bytes[next++] & 0xff : -1; }
    public void close() { note("close"); }
    public String toString() { return "at " + next; }
  }

  static class OwnOutput extends OutputStream {
    String written = "";
    public void write(int value) { written += (value & 0xff) + " "; }
    public void flush() { if (!written.endsWith("<flush>")) written += "<flush>"; }
    public void close() { written += "<close>"; }
    public String toString() { return written; }
  }

  static class OwnWriter extends Writer {
    String written = "";
    public void write(char[] chars, int offset, int count) { written += new String(chars, offset, count); }
    public void flush() { written += "<flush>"; }
    public void close() { written += "<close>"; }
    public String toString() { return written; }
  }
}
