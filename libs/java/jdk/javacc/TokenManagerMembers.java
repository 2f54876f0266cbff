/** What JavaCC adds to the token manager's class. */
class TokenManagerMembers {
  @NeverNull @Js("$0.input_stream/*{toJavaStream}*/") CharStream input_stream;
  @Js("$0.curLexState") int curLexState;
  @Js("$0.defaultLexState") int defaultLexState;
  @Js("$0.lengthOfMatch") int lengthOfMatch;
  @Js("$0.parser") /*{Parser}*/ parser;
  @Js("$0.input_stream.getSuffix(1).charCodeAt(0)") char curChar;
  /** These hold whatever the stream's methods are called in Java. */
  @Js("$0.input_stream.getImage()") String jj_streamImage;
  @Js("$0.input_stream.getEndLine()") int jj_streamLine;
  @Js("$0.input_stream.getEndColumn()") int jj_streamColumn;
  @Js("$0.lengthOfMatch - 1") int jjmatchedPos;
  /** The characters that `image` lacks. There are none by the time that an action runs. */
  @Js("[0][0]") int jjimageLen;
  @Js("jj_lexicon.stateNames") static String[] lexStateNames;
  @Js("[/*{literalImages}*/]") static String[] jjstrLiteralImages;
  @Gathered @NeverNull @Js("$0.jj_image") StringBuilder image;
  @Gathered @NeverNull @Js("$0.jj_image") StringBuilder jjimage;

  @Steers @Js("$0.SwitchTo($1)") public final native void SwitchTo(int state);
  @Steers @Js("$0.getNextToken()") public final native Token getNextToken();
  @Js("$0.jj_fillToken(0)") final native Token jjFillToken();
  @Steers @Js("$0.ReInit($1)") public final native void ReInit(CharStream stream);
  @Steers @Js("$0.ReInit($1, $2)") public final native void ReInit(CharStream stream, int state);
  @Js("new /*{Parser}*/TokenManager($1)") static native /*{Parser}*/TokenManager jj_create(CharStream stream);
  @Js("new /*{Parser}*/TokenManager($1, $2)") static native /*{Parser}*/TokenManager jj_create(CharStream stream, int state);

  // With TOKEN_MANAGER_USES_PARSER.
  @Steers @Js("Object.assign($0, { parser: $1 }).ReInit($2)") public final native void ReInit(/*{Parser}*/ parser, CharStream stream);
  @Steers @Js("Object.assign($0, { parser: $1 }).ReInit($2, $3)") public final native void ReInit(/*{Parser}*/ parser, CharStream stream, int state);
  @Js("Object.assign(new /*{Parser}*/TokenManager($2), { parser: $1 })") static native /*{Parser}*/TokenManager jj_create(/*{Parser}*/ parser, CharStream stream);

  // These replace methods of the runtime, once the code uses the Java class that they make.

  final void jj_gather(String text, boolean append) {
    if (!append) image = new StringBuilder();
    image.append(text);
  }

  final /*{LexicalError}*/ jj_noMatch() {
    String read = jj_streamImage;
    int line = jj_streamLine;
    int column = jj_streamColumn;
    char last = curChar;
    // As in JavaCC, a fault in the last character is blamed on the end of the input.
    Object plain = noMatch();
    boolean atEnd = jj_streamImage.length() == read.length();
    boolean startsLine = atEnd && (last == '\n' || last == '\r');
    String prefix = atEnd ? read : read.substring(0, read.length() - 1);
    return adopt(new /*{LexicalError}*/(atEnd, curLexState, startsLine ? line + 1 : line,
        startsLine ? 0 : atEnd ? column + 1 : column, read.length() > 1 ? prefix : "", last, 0), plain);
  }

  @Js("jj.TokenManager.prototype.jj_noMatch.call($0)") private native Object noMatch();
  @Js("$.adopt($1, $2)") private static native /*{LexicalError}*/ adopt(/*{LexicalError}*/ error, Object plain);
}
