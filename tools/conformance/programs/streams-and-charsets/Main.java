import java.io.*;
import java.nio.charset.*;
import java.util.*;

public class Main {
  /** Notes how much is asked of it. One that is `typed` gives a line at a time, as a terminal does. */
  static class Source extends ByteArrayInputStream {
    final boolean isTyped;
    final List<Integer> requests = new ArrayList<>();

    Source(String text, boolean isTyped) {
      super(text.getBytes(StandardCharsets.UTF_8));
      this.isTyped = isTyped;
    }

    public int available() { return isTyped ? 0 : super.available(); }

    public int read(byte[] buffer, int offset, int wanted) {
      requests.add(wanted);
      int end = pos;
      while (end < count && buf[end++] != '\n');
      return super.read(buffer, offset, isTyped ? Math.min(wanted, Math.max(end - pos, 1)) : wanted);
    }

    public String toString() { return requests + " at " + pos; }
  }

  interface Use { Object of(InputStream in) throws IOException; }

  static void buffering(String name, Use use) throws IOException {
    for (boolean isTyped : new boolean[] {false, true}) {
      Source source = new Source("12 \u00e9a,b\r\n\n".repeat(900), isTyped);
      Object result = use.of(new BufferedInputStream(source));
      String asked = source.toString();
      System.out.println(name + ": " + result + " " + (asked.length() > 80 ? source.requests.size() + " reads to " + source.available() : asked));
    }
  }

  static String escaped(String text) {
    StringBuilder plain = new StringBuilder();
    for (char c : text.toCharArray()) plain.append(c >= ' ' && c <= '~' ? "" + c : "<" + Integer.toHexString(c) + ">");
    return plain.toString();
  }

  public static void main(String[] args) throws Exception {
    buffering("byte", in -> in.read());
    buffering("char", in -> new InputStreamReader(in).read() + " " + in.read());
    buffering("chars", in -> new InputStreamReader(in).read(new char[4096]) + " " + in.read());
    buffering("line", in -> new BufferedReader(new InputStreamReader(in)).readLine().length() + " " + in.read());
    buffering("two scanners", in -> new Scanner(in).nextInt() + " " + escaped(new Scanner(in).nextLine()));
    buffering("scanner lines", in -> { Scanner s = new Scanner(in); return s.nextInt() + escaped(s.nextLine()) + s.hasNextLine() + s.nextLine() + s.hasNextInt(); });
    buffering("many tokens", in -> { Scanner s = new Scanner(in); for (int i = 0; i < 1000; i++) s.next(); return in.read(); });
    buffering("delimiter", in -> escaped(new Scanner(in).useDelimiter("\\s*,\\s*").next()));
    buffering("spaces", in -> { Scanner s = new Scanner(in).useDelimiter("\\s+"); return escaped(s.next() + s.next() + s.next()); });
    buffering("whole", in -> new Scanner(in).useDelimiter("\\A").next().length());
    buffering("to the end", in -> new Scanner(in).useDelimiter("\\Z").next().length());
    buffering("to the very end", in -> new Scanner(in).useDelimiter("\\z").next().length());
    buffering("find", in -> { Scanner s = new Scanner(in); return s.findInLine("(\\w),(\\w)") + s.match().group(2) + s.skip("\\s*").findWithinHorizon("\\d+", 0); });
    decoding();
    properties();
    standardStreams();
  }

  static void decoding() throws IOException {
    Random random = new Random(1);
    int[] edges = {0, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xe0, 0xe1, 0xed, 0xf0, 0xf4, 0xf5, 0xfe, 0xff};
    for (String name : "UTF-8 US-ASCII ISO-8859-1 UTF-16 UTF-16LE UTF-16BE UTF-32 Cp1252".split(" ")) {
      int hash = 0;
      for (int round = 0; round < 500; round++) {
        byte[] bytes = new byte[random.nextInt(7)];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) edges[random.nextInt(edges.length)];
        StringWriter streamed = new StringWriter();
        new InputStreamReader(new ByteArrayInputStream(bytes), name).transferTo(streamed);
        hash = 31 * hash + (new String(bytes, name) + streamed).hashCode();
      }
      System.out.println(name + " " + hash + " " + Arrays.toString("a\u20ac\ud83d\ude00\ud83d".getBytes(name)));
    }
    for (String name : "GBK gb2312 GB18030 Big5 SJIS MS932 EUC-JP EUC-KR cp1251 KOI8-R latin2 ISO-8859-15".split(" ")) {
      byte[] bytes = (name.equals("Big5") ? "a\u4e2d\u6587" : "a\u4e2d\u6587\u0416\u0161").getBytes(name);
      System.out.println(Charset.forName(name) + " " + Arrays.toString(bytes) + " " + escaped(new String(bytes, name)));
    }
  }

  static void properties() throws IOException {
    Properties all = new Properties();
    all.load(new StringReader("# note \\\n a = 1\n!x\nb:two \\\n   lines\\\\\n\nc d\\te\\u00e9\r\ne\\ f\\==  = g\nlone\n=v\nh=\\\n#i\\"));
    for (int i = 0; i < 20; i++) all.setProperty("key" + i * 7, " #" + i);
    System.out.println(escaped(all + " " + all.stringPropertyNames() + " " + Collections.list(all.propertyNames())));
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    all.store(stored, "one\ntwo \u20ac");
    System.out.println(stored.toString().replaceAll("#\\w{3} \\w{3} \\d\\d .*", "#DATE"));
    ResourceBundle bundle = new PropertyResourceBundle(new ByteArrayInputStream(new byte[] {'k', '=', (byte) 0xe9, '\n'}));
    System.out.println(escaped(bundle.getString("k")) + " " + bundle.keySet());
    ResourceBundle words = ResourceBundle.getBundle("Words", Locale.UK);
    System.out.println(words.getString("lift") + " " + words.getString("door") + " " + words.getLocale() + " " + Collections.list(words.getKeys()));
    try {
      words.getString("none");
    } catch (MissingResourceException thrown) {
      System.out.println(thrown.getMessage());
    }
    System.out.println(System.setProperty("own.key", "1") + " " + System.getProperty("own.key") + " " + System.clearProperty("own.key") + System.getProperty("file.separator"));
  }

  static void standardStreams() throws IOException {
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream caught = new ByteArrayOutputStream();
    System.setIn(new ByteArrayInputStream("7 x".getBytes()));
    System.setOut(new PrintStream(caught) {
      public void print(String text) { super.print("[" + text + "]"); }
    });
    try (Scanner scanner = new Scanner(System.in)) {
      System.out.println(scanner.nextInt() + scanner.next());
      System.out.close();
      System.out.println("lost");
      out.println(System.out.checkError() + " " + caught);
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
  }
}
