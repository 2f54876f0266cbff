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

@Reads
public class Properties extends Hashtable<Object, Object> {
  protected Properties defaults;

  public Properties() {}
  public Properties(Properties defaults) { this.defaults = defaults; }

  public Properties(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException();
  }

  @Changes public Object setProperty(String key, String value) { return put(key, value); }
  @Changes("$0 $1") public void load(InputStream in) { PropertiesFile.read(new InputStreamReader(in, StandardCharsets.ISO_8859_1), this); }
  @Changes("$0 $1") public void load(Reader in) { PropertiesFile.read(in, this); }
  @Changes("$1") @Prints public void store(Writer out, String comments) { PropertiesFile.write(this, out, comments, false); }
  @Changes("$1") @Prints public void store(OutputStream out, String comments) { PropertiesFile.write(this, new OutputStreamWriter(out, StandardCharsets.ISO_8859_1), comments, true); }
  @Prints public void list(PrintStream out) { out.print(listing()); }
  @Changes("$1") @Prints public void list(PrintWriter out) { out.print(listing()); }
  public Enumeration<?> propertyNames() { return Collections.enumeration(withDefaults(false).keySet()); }
  public Set<String> stringPropertyNames() { return Collections.unmodifiableSet(withDefaults(true).keySet()); }

  public String getProperty(String key) {
    Object value = super.get(key);
    return value instanceof String ? (String) value : defaults == null ? null : defaults.getProperty(key);
  }

  public String getProperty(String key, String fallback) {
    String value = getProperty(key);
    return value == null ? fallback : value;
  }

  private Map<String, Object> withDefaults(boolean onlyStrings) {
    Map<String, Object> all = defaults == null ? new HashMap<String, Object>() : defaults.withDefaults(onlyStrings);
    for (Map.Entry<Object, Object> entry : entrySet()) {
      if (!onlyStrings || entry.getKey() instanceof String && entry.getValue() instanceof String) all.put((String) entry.getKey(), entry.getValue());
    }
    return all;
  }

  private String listing() {
    String text = "-- listing properties --\n";
    for (Map.Entry<String, Object> entry : withDefaults(false).entrySet()) {
      String value = (String) entry.getValue();
      text += entry.getKey() + "=" + (value.length() > 40 ? value.substring(0, 37) + "..." : value) + "\n";
    }
    return text;
  }
}
