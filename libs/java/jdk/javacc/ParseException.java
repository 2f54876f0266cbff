@Open
@Base("jj.ParseException")
public class ParseException extends Exception {
  @Js("$0.currentToken") public Token currentToken;
  public int[][] expectedTokenSequences;
  public String[] tokenImage;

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

  /** Actions print and take apart this message, so it has the layout of JavaCC's. */
  private static String describe(Token found, int[][] sequences, String[] names) {
    String lines = "";
    for (int[] sequence : sequences) {
      for (int kind : sequence) lines += names[kind] + " ";
      lines += sequence[sequence.length - 1] == 0 ? "\n    " : "...\n    ";
    }
    String seen = found.kind == 0 ? names[0] : " " + names[found.kind] + " \"" + add_escapes(found.image) + " \"";
    String head = "Encountered \"" + (sequences.length == 0 ? "" : seen) + "\" at line " + found.beginLine + ", column " + found.beginColumn + ".\n";
    return sequences.length == 0 ? head : head + (sequences.length == 1 ? "Was expecting:" : "Was expecting one of:") + "\n    " + lines;
  }

  @Js("$.escaped($1)")
  static native String add_escapes(String text);
}
