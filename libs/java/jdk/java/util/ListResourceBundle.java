package java.util;

@Reads
public abstract class ListResourceBundle extends ResourceBundle {
  private Map<String, Object> values;

  public ListResourceBundle() {}

  protected abstract Object[][] getContents();
  public final Object handleGetObject(String key) { return values().get(key.toString()); }
  public Enumeration<String> getKeys() { return withInherited(values().keySet()); }
  protected Set<String> handleKeySet() { return values().keySet(); }

  private Map<String, Object> values() {
    if (values != null) return values;
    Object[][] contents = getContents();
    Map<String, Object> all = new HashMap<>(contents.length);
    for (Object[] pair : contents) all.put((String) Objects.requireNonNull(pair[0]), Objects.requireNonNull(pair[1]));
    return values = all;
  }
}
