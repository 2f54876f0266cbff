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

export interface Traced {
  /** Reports to this recorder from now on. */
  jj_follow(recorder: Recorder): void;
}

/** Slips in between the runtime's class and a traced parser's own, to report what the runtime does. */
export function tracedParser(Base: typeof Parser<TokenManager>, takeRecorder: () => Recorder): unknown {
  abstract class TracedParser extends Base implements Traced {
    jj_trace = takeRecorder();

    constructor(input: TextInput | TokenManager) {
      super(input);
      this.jj_follow(this.jj_trace);
    }

    jj_follow(recorder: Recorder): void {
      const { token_source: source, token } = this;
      const { tokens } = (this.jj_trace = recorder);
      recorder.parser = this;
      const stream = source?.input_stream;
      if (stream && isDirect(stream)) tokens.source ??= stream.jj_source;
      if (source instanceof TokenManager && !LOGGED.has(source)) logMatches(source, tokens);
      if (token.next) recorder.fetch(token.next);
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
