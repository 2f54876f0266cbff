// The commonest classes of the JDK. A name that one of them explains is not searched for beyond the source roots, where
// a sample program may well have a `List` of its own. A name that is absent here costs only that search.
const NAMES: Record<string, string | undefined> = {
  'java.lang': `Appendable ArithmeticException ArrayIndexOutOfBoundsException AssertionError AutoCloseable Boolean Byte
    CharSequence Character Class ClassCastException ClassLoader ClassNotFoundException CloneNotSupportedException
    Cloneable Comparable Double Enum Error Exception Float IllegalAccessException IllegalArgumentException
    IllegalStateException IndexOutOfBoundsException InstantiationException Integer InterruptedException Iterable Long Math
    NoSuchFieldException NoSuchMethodException NullPointerException Number NumberFormatException Object Package Process
    ProcessBuilder Record Runnable Runtime RuntimeException SecurityException Short StackOverflowError StackTraceElement
    String StringBuffer StringBuilder StringIndexOutOfBoundsException System Thread ThreadLocal Throwable
    UnsupportedOperationException Void`,
  'java.util': `AbstractList AbstractMap ArrayDeque ArrayList Arrays BitSet Calendar Collection Collections Comparator Date
    Deque Dictionary EmptyStackException EnumMap EnumSet Enumeration Formatter HashMap HashSet Hashtable IdentityHashMap
    Iterator LinkedHashMap LinkedHashSet LinkedList List ListIterator Locale Map NoSuchElementException Objects Observable
    Observer Optional PriorityQueue Properties Queue Random ResourceBundle Scanner Set SortedMap SortedSet Stack
    StringJoiner StringTokenizer Timer TreeMap TreeSet UUID Vector`,
  'java.io': `BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream
    ByteArrayOutputStream Closeable Console DataInputStream DataOutputStream EOFException File FileInputStream
    FileNotFoundException FileOutputStream FileReader FileWriter IOException InputStream InputStreamReader OutputStream
    OutputStreamWriter PrintStream PrintWriter Reader Serializable StringReader StringWriter
    UnsupportedEncodingException Writer`,
  'java.util.function': 'BiConsumer BiFunction Consumer Function Predicate Supplier',
  'java.util.regex': 'Matcher Pattern',
  'java.util.stream': 'Collectors Stream',
  'java.lang.reflect': 'Array Constructor Field Method Modifier Parameter Type',
  'java.math': 'BigDecimal BigInteger',
  'java.nio.file': 'Files Path Paths',
  'java.awt':
    'Button Color Component Container Font Frame Label List Menu Panel Point Rectangle Shape Window',
};

const QUALIFIED = new Set(
  Object.entries(NAMES).flatMap(([packageName, names = '']) =>
    names.split(/\s+/).map((name) => `${packageName}.${name}`),
  ),
);

export function isCommonJdkClass(name: string, wildcards: string[]): boolean {
  return ['java.lang', ...wildcards].some((it) => QUALIFIED.has(`${it}.${name}`));
}
