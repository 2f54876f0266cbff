/** What JavaCC adds to the parser's class. */
class ParserMembers {
  @NeverNull @Js("$0.token") public Token token;
  @NeverNull @Js("$0.token_source") public /*{TokenSource}*/ token_source;
  @Js("$0.token_source.input_stream/*{toJavaStream}*/") CharStream jj_input_stream;
  @Js("$0.token.next") public Token jj_nt;
  /** The next token's kind is never cached, so this always says that it is not known. */
  @Js("[-1][0]") int jj_ntk;
  @Js("$0.jj_scanpos") Token jj_scanpos;
  @Varies @Js("$0.jj_lastpos") Token jj_lastpos;
  @Varies @Js("$0.jj_la") int jj_la;
  @Js("$0.jj_gen") int jj_gen;
  @Js("$0.jj_lookingAhead") boolean jj_lookingAhead;
  @Js("$0.jj_lookingAhead") boolean lookingAhead;
  @NeverNull @Nodes @Js("$0.jjtree") JJT/*{Parser}*/State jjtree;

  @NeverNull @Js("$0.getToken($1)") public final native Token getToken(int index);
  @Steers @NeverNull @Js("$0.getNextToken()") public final native Token getNextToken();
  @Steers @Js("$0.jj_consume_token($1)") final native Token jj_consume_token(int kind);
  /** ParserGeneratorCC passes the production's name too. */
  @Steers @Js("$0.jj_consume_token($1)") final native Token jj_consume_token(int kind, String production);
  @Js("$0.jj_peek()") final native int jj_ntk_f();
  @Js("$0.jj_peek()") final native int jj_ntk();
  @Js("$0.generateParseException()") public final native ParseException generateParseException();
  /** Later generators pass the production's name. */
  @Js("$0.generateParseException()") final native ParseException generateParseException(String production);
  @Steers @Js("$0.ReInit($1)") public final native void ReInit(CharStream stream);
  @Steers @Js("$0.ReInit($1)") public final native void ReInit(String text);
  @Steers @Js("$0.ReInit($1)") public final native void ReInit(/*{TokenSource}*/ source);

  @Steers
  public final void ReInit(java.io.Reader reader) {
    ReInit(jjlab.StreamReader.readAll(reader));
  }

  @Steers @Js("$0.enable_tracing()") public final native void enable_tracing();
  @Steers @Js("$0.disable_tracing()") public final native void disable_tracing();
  @Js("$0.trace_enabled()") public final native boolean trace_enabled();

  @Js("new /*{Parser}*/($1)") static native /*{Parser}*/ jj_create(CharStream stream);
  @Js("new /*{Parser}*/($1)") static native /*{Parser}*/ jj_create(String text);
  @Js("new /*{Parser}*/($1)") static native /*{Parser}*/ jj_create(/*{TokenSource}*/ source);

  static /*{Parser}*/ jj_create(java.io.Reader reader) {
    return jj_create(jjlab.StreamReader.readAll(reader));
  }

  // These replace methods of the runtime, once the code uses the Java class that they make.

  final Token jj_firstToken() {
    return new Token();
  }

  final ParseException jj_unexpected(int kind) {
    ParseException plain = unexpected(kind);
    int[][] sequences = expectedBy(plain);
    return adopt(new ParseException(token, sequences, tokenImage), plain);
  }

  @Js("jj.Parser.prototype.jj_unexpected.call($0, $1)") private native ParseException unexpected(int kind);
  @Js("$1.expected.map((it) => [it.kind])") private static native int[][] expectedBy(ParseException error);
  @Js("$.adopt($1, $2)") private static native ParseException adopt(ParseException error, ParseException plain);
}
