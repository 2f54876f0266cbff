import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.text.NumberFormat;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.document.DateTools.Resolution;
import org.apache.lucene.index.Term;
import org.apache.lucene.queryparser.classic.MultiFieldQueryParser;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.queryparser.ext.ExtendableQueryParser;
import org.apache.lucene.queryparser.ext.ExtensionQuery;
import org.apache.lucene.queryparser.ext.Extensions;
import org.apache.lucene.queryparser.ext.ParserExtension;
import org.apache.lucene.queryparser.flexible.precedence.PrecedenceQueryParser;
import org.apache.lucene.queryparser.flexible.standard.StandardQueryParser;
import org.apache.lucene.queryparser.flexible.standard.config.PointsConfig;
import org.apache.lucene.queryparser.flexible.standard.config.StandardQueryConfigHandler;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * Asks the real Lucene. A line of input is a case, as tab-separated name=value pairs, in which %XXXX stands for a
 * UTF-16 unit. A line of output is "ok", the query's text and its shape, or "refused", the column or -1, and the error.
 */
public class Oracle {
  static final Pattern UNIT = Pattern.compile("%([0-9a-f]{4})");
  static final Pattern COLUMN = Pattern.compile("(?s)(?:Encountered .*?|Lexical error) at line \\d+, column (\\d+)\\.");
  static final Map<String, Analyzer> ANALYZERS = new HashMap<>();

  final Map<String, String> given = new HashMap<>();

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    PrintWriter out = new PrintWriter(System.out);
    for (String line; (line = in.readLine()) != null; ) {
      try {
        out.println("ok\t" + new Oracle(line).answer());
      } catch (Exception | Error refusal) {
        out.println("refused\t" + columnOf(refusal) + "\t" + encode(refusal.toString()));
      }
    }
    out.flush();
  }

  Oracle(String line) {
    for (String pair : line.split("\t")) {
      String[] parts = pair.split("=", 2);
      given.put(parts[0], UNIT.matcher(parts[1]).replaceAll(
          unit -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(unit.group(1), 16)))));
    }
  }

  static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '%') encoded.append(unit);
      else encoded.append('%').append(Integer.toHexString(0x10000 + unit), 1, 5);
    }
    return encoded.toString();
  }

  static int columnOf(Throwable refusal) {
    for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
      if (cause instanceof org.apache.lucene.queryparser.flexible.standard.parser.ParseException syntax
          && syntax.currentToken != null) return syntax.currentToken.next.beginColumn;
      Matcher place = COLUMN.matcher(String.valueOf(cause.getMessage()));
      if (place.lookingAt()) return Integer.parseInt(place.group(1));
    }
    return -1;
  }

  String answer() throws Exception {
    String text = given.get("text");
    Locale.setDefault(Locale.forLanguageTag(given.getOrDefault("locale", "en-US")));
    TimeZone.setDefault(TimeZone.getTimeZone(given.getOrDefault("timeZone", "UTC")));
    BooleanQuery.setMaxClauseCount(Integer.parseInt(given.getOrDefault("maxClauseCount", "1024")));
    Query query;
    switch (given.get("parser")) {
      case "escape" -> { return encode(QueryParser.escape(text)); }
      case "extensionField" -> {
        Extensions.Pair<String, String> split = extensions().splitExtensionField("f", text);
        return encode(String.join(" ", split.cur, split.cud, extensions().buildExtensionField("key", text),
            extensions().escapeExtensionField(text)));
      }
      case "classic" -> query = classic(new QueryParser("f", analyzer())).parse(text);
      case "extendable" -> query = classic(new ExtendableQueryParser("f", analyzer(), extensions())).parse(text);
      case "multiField" -> query =
          classic(new MultiFieldQueryParser(fields(), analyzer(), map("boosts", Float::valueOf))).parse(text);
      case "standard" -> query = standard(new StandardQueryParser(analyzer()), text);
      case "precedence" -> query = standard(new PrecedenceQueryParser(analyzer()), text);
      default -> throw new IllegalStateException("no such parser");
    }
    return encode(query.toString(given.getOrDefault("omit", ""))) + "\t" + shapeOf(query);
  }

  /** The text alone cannot tell a prefix from a term that ends in a star. */
  static String shapeOf(Query query) {
    if (query instanceof BooleanQuery list) {
      return list.clauses().stream().map(clause -> shapeOf(clause.getQuery())).collect(Collectors.joining(" ", "(", ")"));
    }
    if (query instanceof BoostQuery boost) return shapeOf(boost.getQuery()) + "^";
    if (query instanceof FuzzyQuery fuzzy) return "Fuzzy" + fuzzy.getPrefixLength();
    return query instanceof PointRangeQuery ? "PointRange" : query.getClass().getSimpleName().replace("Query", "");
  }

  QueryParser classic(QueryParser parser) {
    set("defaultOperator", QueryParser.Operator::valueOf, parser::setDefaultOperator);
    set("phraseSlop", Integer::valueOf, parser::setPhraseSlop);
    set("fuzzyMinSim", Float::valueOf, parser::setFuzzyMinSim);
    set("fuzzyPrefixLength", Integer::valueOf, parser::setFuzzyPrefixLength);
    set("allowLeadingWildcard", Boolean::valueOf, parser::setAllowLeadingWildcard);
    set("splitOnWhitespace", Boolean::valueOf, parser::setSplitOnWhitespace);
    set("autoGeneratePhraseQueries", Boolean::valueOf, parser::setAutoGeneratePhraseQueries);
    set("autoGenerateMultiTermSynonymsPhraseQuery", Boolean::valueOf,
        parser::setAutoGenerateMultiTermSynonymsPhraseQuery);
    set("enablePositionIncrements", Boolean::valueOf, parser::setEnablePositionIncrements);
    set("dateResolution", Oracle::resolution, parser::setDateResolution);
    map("dateResolutions", Oracle::resolution).forEach(parser::setDateResolution);
    return parser;
  }

  Query standard(StandardQueryParser parser, String text) throws Exception {
    set("defaultOperator", StandardQueryConfigHandler.Operator::valueOf, parser::setDefaultOperator);
    set("phraseSlop", Integer::valueOf, parser::setPhraseSlop);
    set("fuzzyMinSim", Float::valueOf, parser::setFuzzyMinSim);
    set("fuzzyPrefixLength", Integer::valueOf, parser::setFuzzyPrefixLength);
    set("allowLeadingWildcard", Boolean::valueOf, parser::setAllowLeadingWildcard);
    set("enablePositionIncrements", Boolean::valueOf, parser::setEnablePositionIncrements);
    set("dateResolution", Oracle::resolution, parser::setDateResolution);
    parser.setDateResolutionMap(new HashMap<>(map("dateResolutions", Oracle::resolution)));
    parser.setFieldsBoost(map("boosts", Float::valueOf));
    parser.setPointsConfigMap(map("numericFields", Oracle::points));
    if (!given.containsKey("fields")) return parser.parse(text, "f");
    parser.setMultiFields(fields());
    return parser.parse(text, null);
  }

  static Resolution resolution(String name) {
    return Resolution.valueOf(name.toUpperCase(Locale.ROOT));
  }

  static PointsConfig points(String type) {
    return new PointsConfig(NumberFormat.getNumberInstance(), switch (type) {
      case "int" -> Integer.class;
      case "long" -> Long.class;
      case "float" -> Float.class;
      default -> Double.class;
    });
  }

  String[] fields() {
    return given.get("fields").split(",");
  }

  /** The extension under "ext" shows what it was given. */
  Extensions extensions() {
    Extensions extensions = new Extensions(given.getOrDefault("delimiter", ":").charAt(0));
    extensions.add("ext", new ParserExtension() {
      @Override public Query parse(ExtensionQuery query) {
        return new TermQuery(new Term(query.getField(), "<" + query.getRawQueryString() + ">"));
      }
    });
    return extensions;
  }

  <T> void set(String name, Function<String, T> read, Consumer<T> setter) {
    if (given.containsKey(name)) setter.accept(read.apply(given.get(name)));
  }

  /** Reads "key=value,key=value". */
  <T> Map<String, T> map(String name, Function<String, T> read) {
    Map<String, T> map = new LinkedHashMap<>();
    for (String entry : given.getOrDefault(name, "").split(",")) {
      if (!entry.isEmpty()) map.put(entry.split("=")[0], read.apply(entry.split("=", 2)[1]));
    }
    return map;
  }

  Analyzer analyzer() {
    boolean keepsWhole = "keyword".equals(given.get("analyzer"));
    boolean lowersCase = "true".equals(given.get("lowercaseExpandedTerms"));
    return ANALYZERS.computeIfAbsent(keepsWhole + " " + lowersCase + given.get("rewrites"), key -> {
      Map<String, String> rewrites = map("rewrites", tokens -> tokens);
      return new Analyzer() {
        @Override protected TokenStreamComponents createComponents(String field) {
          Tokenizer source = keepsWhole ? new KeywordTokenizer() : new WhitespaceTokenizer();
          return new TokenStreamComponents(source, rewrites.isEmpty() ? source : new Rewriter(source, rewrites));
        }

        @Override protected TokenStream normalize(String field, TokenStream in) {
          return lowersCase ? new LowerCaseFilter(in) : in;
        }
      };
    });
  }

  /** Replaces a word by tokens, written "term/increment/length term/increment/length". None leaves a gap. */
  static final class Rewriter extends TokenFilter {
    final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
    final Deque<String> pending = new ArrayDeque<>();
    final Map<String, String> rewrites;

    Rewriter(TokenStream source, Map<String, String> rewrites) {
      super(source);
      this.rewrites = rewrites;
    }

    @Override public boolean incrementToken() throws IOException {
      int gap = 0;
      while (pending.isEmpty()) {
        if (!input.incrementToken()) return false;
        String tokens = rewrites.get(term.toString());
        if (tokens == null) {
          increment.setPositionIncrement(1 + gap);
          return true;
        }
        if (tokens.isEmpty()) gap++;
        else pending.addAll(List.of(tokens.split(" ")));
      }
      String[] parts = pending.remove().split("/");
      term.setEmpty().append(parts[0]);
      increment.setPositionIncrement(Integer.parseInt(parts[1]) + gap);
      length.setPositionLength(Integer.parseInt(parts[2]));
      return true;
    }

    @Override public void reset() throws IOException {
      super.reset();
      pending.clear();
    }
  }
}
