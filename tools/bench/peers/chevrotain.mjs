// As Chevrotain's guide to performance advises: offsets only, lexer optimisations ensured, one parser instance, one
// token of lookahead, cached alternatives, no MANY_SEP, no recovery, and no tree unless one is wanted.
import { createToken, CstParser, EmbeddedActionsParser, Lexer } from 'chevrotain';

const Space = createToken({ name: 'Space', pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const T = Object.fromEntries(
  Object.entries({
    // eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
    String: /"(?:[^"\\\x00-\x1f]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*"/,
    Number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/,
    Comma: ',',
    Colon: ':',
    OpenBrace: '{',
    CloseBrace: '}',
    OpenBracket: '[',
    CloseBracket: ']',
    True: 'true',
    False: 'false',
    Null: 'null',
  }).map(([name, pattern]) => [name, createToken({ name, pattern })]),
);
const TOKENS = [Space, ...Object.values(T)];
const lexer = new Lexer(TOKENS, { positionTracking: 'onlyOffset', ensureOptimizations: true });

function parserOf(Base) {
  class JsonParser extends Base {
    constructor() {
      super(TOKENS, { maxLookahead: 1 });
      const $ = this;
      $.alternatives = undefined;
      $.RULE('value', () => {
        $.OR(
          ($.alternatives ??= [
            { ALT: () => $.CONSUME(T.String) },
            { ALT: () => $.CONSUME(T.Number) },
            { ALT: () => $.SUBRULE($.object) },
            { ALT: () => $.SUBRULE($.array) },
            { ALT: () => $.CONSUME(T.True) },
            { ALT: () => $.CONSUME(T.False) },
            { ALT: () => $.CONSUME(T.Null) },
          ]),
        );
      });
      $.RULE('object', () => {
        $.CONSUME(T.OpenBrace);
        $.OPTION(() => {
          $.SUBRULE($.member);
          $.MANY(() => {
            $.CONSUME(T.Comma);
            $.SUBRULE2($.member);
          });
        });
        $.CONSUME(T.CloseBrace);
      });
      $.RULE('member', () => {
        $.CONSUME(T.String);
        $.CONSUME(T.Colon);
        $.SUBRULE($.value);
      });
      $.RULE('array', () => {
        $.CONSUME(T.OpenBracket);
        $.OPTION(() => {
          $.SUBRULE($.value);
          $.MANY(() => {
            $.CONSUME(T.Comma);
            $.SUBRULE2($.value);
          });
        });
        $.CONSUME(T.CloseBracket);
      });
      this.performSelfAnalysis();
    }
  }
  const parser = new JsonParser();
  return (text) => {
    parser.input = tokenise(text);
    const tree = parser.value();
    if (parser.errors.length > 0) throw parser.errors[0];
    return tree;
  };
}

function tokenise(text) {
  const { tokens, errors } = lexer.tokenize(text);
  if (errors.length > 0) throw new Error(errors[0].message);
  return tokens;
}

function countValues(node) {
  let count = node.name === 'value' ? 1 : 0;
  for (const name in node.children) for (const child of node.children[name]) count += countValues(child);
  return count;
}

/** @type {import('../harness/worker.mjs').Jobs} */
export const jobs = {
  tokenise: () => ({ run: tokenise, count: (tokens) => tokens.length }),
  recognise: () => ({ run: parserOf(EmbeddedActionsParser) }),
  tree: () => ({ run: parserOf(CstParser), count: countValues }),
};
