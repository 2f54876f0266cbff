// The class that every program prints with.
import { declaration, java, sequence, type SourceFile } from './code';
import { PRIMITIVES } from './types';

/** Which of these javac chooses shows the static type of the value. */
const seen = (
  type: string,
  generic = '',
): string => `public static ${generic}${type} seen(String tag, ${type} value) {
System.out.println(tag + " ${generic ? '" + name(value) + "' : type} " + value);
return value;
}`;

const printArray = (type: string): string => `public static void array(String tag, ${type}[] items) {
System.out.println(tag + " " + name(items) + Arrays.toString(items));
}`;

const MEMBERS = [
  ...PRIMITIVES.flatMap(({ text }) => [seen(text), printArray(text)]),
  seen('T', '<T> '),
  `public static void array(String tag, Object[] items) {
System.out.println(tag + " " + name(items) + Arrays.deepToString(items));
}`,
  `public static String name(Object value) {
return value == null ? "null" : unnumbered(value.getClass().getName());
}`,
  // The numbers of local and anonymous classes follow the order in which javac happens to check the code.
  `static String unnumbered(String text) {
int at = text == null ? 0 : text.indexOf('$') + 1;
if (at == 0) return text;
int end = at;
while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') end++;
return text.substring(0, at) + unnumbered(text.substring(end));
}`,
  `public static String cut(String text) {
return text == null || text.length() < 30 ? text : text.substring(0, 30);
}`,
  `public static void caught(String tag, Throwable thrown) {
boolean isOfJvm = thrown instanceof NullPointerException || thrown instanceof ClassCastException;
System.out.println(tag + " caught " + name(thrown) + (isOfJvm ? "" : ": " + unnumbered(thrown.getMessage())));
if (thrown.getCause() != null && !(thrown instanceof NoClassDefFoundError)) caught(tag + " cause", thrown.getCause());
}`,
  `public static void suppressed(String tag, Throwable thrown) {
for (Throwable it : thrown.getSuppressed()) caught(tag + " suppressed", it);
}`,
  `public static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
map.put(key, value);
return map;
}`,
  `public static <T> Iterator<T> both(T first, T second) {
return new Iterator<T>() {
int count;
public boolean hasNext() {
return count < 2;
}
public T next() {
return count++ == 0 ? first : second;
}
};
}`,
  `public interface Closer extends AutoCloseable {
void close();
}`,
  `public record Resource(String tag, boolean fails) implements Closer {
public void close() {
System.out.println(tag + " closed");
if (fails) throw new IllegalStateException(tag);
}
}`,
];

export const logFile = (): SourceFile => ({
  packageName: 'log',
  name: 'Log',
  imports: 'none',
  code: declaration(java`public class Log {\n${sequence(MEMBERS.map((it) => declaration(it)))}}`),
});
