@Open
@Base("jj.ParseException")
public class ParseException extends Exception {
  @Js("$0.currentToken") public Token currentToken;
  public int[][] expectedTokenSequences;
  public String[] tokenImage;
  protected static final String EOL = "\n";

  public ParseException() {}

  public ParseException(String message) {
    super(message);
  }

  public ParseException(Token currentToken, int[][] expectedTokenSequences, String[] tokenImage) {
    super(describe(currentToken.next, expectedTokenSequences, tokenImage));
    this.currentToken = currentToken;
    this.expectedTokenSequences = expectedTokenSequences;
    this.tokenImage = tokenImage;
  }

  /*?modern*/ public ParseException(Token currentToken, int[][] expectedTokenSequences, String[] tokenImage, String state) { this(currentToken, expectedTokenSequences, tokenImage); }

  /** Programs print and take apart this message, so it has the layout of JavaCC's. */
  private static String describe(Token found, int[][] sequences, String[] names) {
    String seen = "";
    Token token = found;
    for (int left = longest(sequences); left > 0; left--, token = token.next) {
      seen += (token == found ? "" : " ") + (token.kind == 0 ? names[0] : show(token, names));
      if (token.kind == 0) break;
    }
    /*?lines*/ String place = found == null ? "" : "at line " + found.beginLine + ", column " + found.beginColumn;
    /*?!lines*/ String place = "";
    /*?!modern*/ String head = "Encountered \"" + seen + (place.isEmpty() ? "" : "\" " + place) + ".\n";
    /*?modern*/ String head = "Encountered unexpected token:" + seen + (place.isEmpty() ? "" : "\n    " + place) + ".\n" + (sequences.length == 0 ? "" : "\n");
    return sequences.length == 0 ? head : head + (sequences.length == 1 ? "Was expecting:\n" : "Was expecting one of:\n") + list(sequences, names);
  }

  private static int longest(int[][] sequences) {
    int most = 0;
    for (int[] sequence : sequences) if (sequence.length > most) most = sequence.length;
    return most;
  }

  private static String show(Token token, String[] names) {
    /*?!modern*/ return " " + names[token.kind] + " \"" + add_escapes(token.image) + " \"";
    /*?modern*/ return " \"" + add_escapes(token.image) + "\" " + names[token.kind];
  }

  private static String list(int[][] sequences, String[] names) {
    /*?modern*/ return "\n" + sortedLines(sequences, names);
    /*?!modern*/ String lines = "    ";
    /*?!modern*/ for (int[] sequence : sequences) {
    /*?!modern*/   for (int kind : sequence) lines += names[kind] + " ";
    /*?!modern*/   lines += sequence[sequence.length - 1] == 0 ? "\n    " : "...\n    ";
    /*?!modern*/ }
    /*?!modern*/ return lines;
  }

  @Js("[...new Set($1.flat().map((it) => $2[it | 0]))].sort().map((it) => `    ${it}\\n`).join('')")
  private static native String sortedLines(int[][] sequences, String[] names);

  @Js("$.escaped($1)")
  static native String add_escapes(String text);
}
