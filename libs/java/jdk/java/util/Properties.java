package java.util;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

@Reads
public class Properties extends Hashtable<Object, Object> {
  protected Properties defaults;
  /** As in the JDK, these take the place of the Hashtable's own, and so decide the order. */
  private ConcurrentHashMap<Object, Object> entries;

  public Properties() { this(8); }

  public Properties(Properties defaults) {
    this(8);
    this.defaults = defaults;
  }

  public Properties(int capacity) {
    super(1);
    entries = new ConcurrentHashMap<>(capacity);
  }

  @Changes public Object setProperty(String key, String value) { return put(key, value); }
  @Changes("$0 $1") public void load(InputStream in) { PropertiesFile.read(new InputStreamReader(in, StandardCharsets.ISO_8859_1), this); }
  @Changes("$0 $1") public void load(Reader in) { PropertiesFile.read(in, this); }
  @Changes("$1") @Prints public void store(Writer out, String comments) { PropertiesFile.write(this, out, comments, false); }
  @Changes("$1") @Prints public void store(OutputStream out, String comments) { PropertiesFile.write(this, new OutputStreamWriter(out, StandardCharsets.ISO_8859_1), comments, true); }
  @Prints public void list(PrintStream out) { list((String line) -> out.println(line)); }
  @Changes("$1") @Prints public void list(PrintWriter out) { list((String line) -> out.println(line)); }
  public Enumeration<?> propertyNames() { return gather(new Hashtable<String, Object>(), false).keys(); }
  public Set<String> stringPropertyNames() { return Collections.unmodifiableSet(gather(new HashMap<String, Object>(), true).keySet()); }

  public String getProperty(String key) {
    Object value = entries.get(key);
    return value instanceof String ? (String) value : defaults == null ? null : defaults.getProperty(key);
  }

  public String getProperty(String key, String fallback) {
    String value = getProperty(key);
    return value == null ? fallback : value;
  }

  public int size() { return entries.size(); }
  public boolean isEmpty() { return entries.isEmpty(); }
  public Enumeration<Object> keys() { return entries.keys(); }
  public Enumeration<Object> elements() { return entries.elements(); }
  public boolean contains(Object value) { return entries.contains(value); }
  public boolean containsValue(Object value) { return entries.containsValue(value); }
  public boolean containsKey(Object key) { return entries.containsKey(key); }
  public Object get(Object key) { return entries.get(key); }
  public Object getOrDefault(Object key, Object fallback) { return entries.getOrDefault(key, fallback); }
  public Object put(Object key, Object value) { return entries.put(key, value); }
  public Object putIfAbsent(Object key, Object value) { return entries.putIfAbsent(key, value); }
  public void putAll(Map<?, ?> other) { entries.putAll(other); }
  public Object remove(Object key) { return entries.remove(key); }
  public boolean remove(Object key, Object expected) { return entries.remove(key, expected); }
  public Object replace(Object key, Object value) { return entries.replace(key, value); }
  public boolean replace(Object key, Object expected, Object value) { return entries.replace(key, expected, value); }
  public void clear() { entries.clear(); }
  public Set<Object> keySet() { return entries.keySet(); }
  public Collection<Object> values() { return entries.values(); }
  public Set<Map.Entry<Object, Object>> entrySet() { return entries.entrySet(); }
  public void forEach(BiConsumer<? super Object, ? super Object> action) { entries.forEach(action); }
  public void replaceAll(BiFunction<? super Object, ? super Object, ?> function) { entries.replaceAll(function); }
  public Object computeIfAbsent(Object key, Function<? super Object, ?> function) { return entries.computeIfAbsent(key, function); }
  public Object computeIfPresent(Object key, BiFunction<? super Object, ? super Object, ?> function) { return entries.computeIfPresent(key, function); }
  public Object compute(Object key, BiFunction<? super Object, ? super Object, ?> function) { return entries.compute(key, function); }
  public Object merge(Object key, Object value, BiFunction<? super Object, ? super Object, ?> function) { return entries.merge(key, value, function); }
  public int hashCode() { return entries.hashCode(); }
  public String toString() { return entries.toString(); }
  public boolean equals(Object other) { return other == this || entries.equals(other); }

  public Object clone() {
    Properties copy = (Properties) super.clone();
    copy.entries = new ConcurrentHashMap<>(entries);
    return copy;
  }

  private <M extends Map<String, Object>> M gather(M all, boolean onlyStrings) {
    if (defaults != null) defaults.gather(all, onlyStrings);
    for (Map.Entry<Object, Object> entry : entrySet()) {
      if (!onlyStrings || entry.getKey() instanceof String && entry.getValue() instanceof String) all.put((String) entry.getKey(), entry.getValue());
    }
    return all;
  }

  private void list(java.util.function.Consumer<String> out) {
    out.accept("-- listing properties --");
    for (Map.Entry<String, Object> entry : gather(new HashMap<String, Object>(), false).entrySet()) {
      String value = (String) entry.getValue();
      out.accept(entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value));
    }
  }
}
