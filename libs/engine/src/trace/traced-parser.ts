import { isDirect } from '@jjlab/charstream';
import { type Parser, type TextInput, type Token, TokenManager } from '@jjlab/runtime';
import { observeMatches } from '@jjlab/runtime/observe-matches';
import type { Recorder } from './recorder';
import type { TokenLog } from './token-log';

/** The token managers whose matches go to a log. A parser that an action makes may share one with the first. */
const LOGGED = new WeakSet<TokenManager>();

function logMatches(manager: TokenManager, log: TokenLog): void {
  LOGGED.add(manager);
  observeMatches(manager, (kind, length) => {
    const stream = manager.input_stream;
    if (isDirect(stream) && log.isInput(stream.jj_source))
      log.addMatch(kind, manager.curLexState, stream.jj_position - length, stream.jj_position);
  });
}

/** Slips in between the runtime's class and a traced parser's own, to report what the runtime does. */
export function tracedParser(Base: typeof Parser<TokenManager>, takeRecorder: () => Recorder): unknown {
  abstract class TracedParser extends Base {
    readonly jj_trace = takeRecorder();

    constructor(input: TextInput | TokenManager) {
      super(input);
      const source = this.token_source;
      const { tokens } = this.jj_trace;
      this.jj_trace.parser = this;
      if (source.input_stream && isDirect(source.input_stream)) tokens.source = source.input_stream.jj_source;
      if (source instanceof TokenManager && !LOGGED.has(source)) logMatches(source, tokens);
    }

    override getToken(index: number): Token {
      const token = super.getToken(index);
      this.jj_trace.peek(token);
      return token;
    }

    override getNextToken(): Token {
      const before = this.token;
      try {
        return super.getNextToken();
      } finally {
        // With CACHE_TOKENS, reading the token after it can fail.
        if (this.token !== before) this.jj_trace.consume(this.token);
      }
    }

    protected override jj_fetch(last: Token): Token {
      const token = super.jj_fetch(last);
      if (token) this.jj_trace.fetch(token);
      return token;
    }
  }
  return TracedParser;
}
