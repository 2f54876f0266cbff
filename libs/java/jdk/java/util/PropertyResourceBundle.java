package java.util;

import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

@Reads
public class PropertyResourceBundle extends ResourceBundle {
  private final Map<String, Object> values;

  @Changes("$1") public PropertyResourceBundle(InputStream in) { this(new StringReader(decode(in.readAllBytes()))); }

  @Changes("$1") public PropertyResourceBundle(Reader in) {
    Properties all = new Properties();
    all.load(in);
    values = new HashMap<String, Object>((Map) all);
  }

  public Object handleGetObject(String key) { return values.get(key.toString()); }
  public Enumeration<String> getKeys() { return withInherited(values.keySet()); }
  protected Set<String> handleKeySet() { return values.keySet(); }

  /** UTF-8, or Latin-1 if it is not that. */
  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newCodec().decode(bytes, 0, bytes.length, StandardCharsets.UTF_8.newDecoder());
    } catch (CharacterCodingException failure) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
