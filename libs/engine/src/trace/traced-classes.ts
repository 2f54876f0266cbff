import { isDirect } from '@jjlab/charstream';
import { type CharStream, type Parser, type TextInput, type Token, type TokenManager } from '@jjlab/runtime';
import type { Recorder } from './recorder';
import type { TokenLog } from './token-log';

type Traced = TokenManager & { jj_log?: TokenLog };

/** Slips in between the runtime's class and a traced parser's own, to report what the runtime does. */
export function tracedParser(Base: typeof Parser<TokenManager>, takeRecorder: () => Recorder): unknown {
  abstract class TracedParser extends Base {
    readonly jj_trace = takeRecorder();

    constructor(input: TextInput | TokenManager) {
      super(input);
      const source: Traced = this.token_source;
      const { tokens } = this.jj_trace;
      this.jj_trace.parser = this;
      source.jj_log ??= tokens;
      if (source.input_stream && isDirect(source.input_stream)) tokens.source = source.input_stream.jj_source;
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

export function tracedTokenManager(Base: typeof TokenManager): unknown {
  abstract class TracedTokenManager extends Base {
    jj_log?: TokenLog;

    protected override jj_match(stream: CharStream, inToken: boolean): number {
      const kind = super.jj_match(stream, inToken);
      if (isDirect(stream) && this.jj_log?.isInput(stream.jj_source))
        this.jj_log.addMatch(kind, this.curLexState, stream.jj_position - this.jj_length, stream.jj_position);
      return kind;
    }
  }
  return TracedTokenManager;
}
