@Open
@Base("jj.TokenMgrError")
public class TokenMgrError extends /*{lexicalErrorBase}*/ {
  public static final int LEXICAL_ERROR = 0, STATIC_LEXER_ERROR = 1, INVALID_LEXICAL_STATE = 2, LOOP_DETECTED = 3;

  int errorCode;

  public TokenMgrError() {}

  public TokenMgrError(String message, int code) {
    super(message);
    errorCode = code;
  }

  /** Programs print and take apart this message, so it has the layout of JavaCC's. */
  public TokenMgrError(boolean atEnd, int state, int line, int column, String prefix, int found, int code) {
    this(LexicalErr(atEnd, state, line, column, prefix, found), code);
  }

  protected static String LexicalErr(boolean atEnd, int state, int line, int column, String prefix, int found) {
    return "Lexical error at line " + line + ", column " + column + ".  Encountered: "
        + (atEnd ? "<EOF>" : "'" + found + "' (" + found + "),")
        + (prefix == null || prefix.isEmpty() ? "" : " after prefix \"" + addEscapes(prefix) + "\"")
        + (state == 0 ? "" : " (in lexical state " + state + ")");
  }

  @Js("$.escaped($1)")
  protected static native String addEscapes(String text);
}
