import {
  error,
  type Grammar,
  type Name,
  type Problem,
  type Span,
  type TokenBlock,
  type TokenDefinition,
  type TokenPattern,
  type TokenRule,
  walk,
  warning,
} from '@jjlab/grammar';
import { rewriting, suggesting } from '../fixes/suggest-name';
import { describeKind, literalOf, type TokenKind, type TokenTable } from './token-table';

const DEFAULT = 'DEFAULT';

/**
 * Gives each regular expression its kind and each lexical state its number, as JavaCC does.
 * With USER_TOKEN_MANAGER, a production may name tokens that the grammar does not define.
 */
export function numberTokens(
  grammar: Grammar,
  userTokenManager: boolean,
): { tokens: TokenTable; problems: Problem[] } {
  const numbering = new Numbering(grammar);
  for (const item of grammar.items) {
    if (item.type === 'tokens') {
      numbering.addBlock(item);
    } else if (item.expansion) {
      walk(item.expansion, (it) => it.type === 'terminal' && numbering.addUse(it.pattern));
    }
  }
  return { tokens: numbering.finish(userTokenManager), problems: numbering.problems };
}

function see(token: TokenKind, message: string): Problem['related'] {
  return token.span && [{ message, span: token.span }];
}

class Numbering {
  readonly problems: Problem[] = [];
  private readonly eof: TokenKind = {
    kind: 0,
    label: 'EOF',
    role: 'TOKEN',
    isPrivate: false,
    ignoreCase: false,
    states: [],
  };
  private readonly kinds = [this.eof];
  private readonly labels = new Map([['EOF', this.eof]]);
  private readonly uses = new Map<TokenPattern, TokenKind>();
  private hasEofRule = false;
  private readonly duplicates = new Set<TokenKind>();
  private readonly madeByUse = new Set<TokenKind>();
  private readonly references: (TokenPattern & { type: 'reference' })[] = [];
  private readonly allStates: string[];
  /** In order of their first rule. */
  private readonly usedStates = new Set<string>();
  /** By state and upper-cased string. */
  private readonly literals = new Map<string, TokenKind[]>();

  constructor(private readonly grammar: Grammar) {
    const named = grammar.items.flatMap((item) =>
      item.type === 'tokens' && item.states !== 'all' ? item.states : [],
    );
    this.allStates = [...new Set([DEFAULT, ...named.map((name) => name.text)])];
  }

  addBlock(block: TokenBlock): void {
    const states = this.statesOf(block);
    for (const state of states) this.usedStates.add(state);
    for (const rule of block.rules) {
      const { pattern, action, nextState } = rule;
      if (
        nextState &&
        !this.allStates.includes(nextState.text) &&
        !this.grammar.unreadNames.has(nextState.text)
      ) {
        const message = `No block of tokens is declared for the lexical state ${nextState.text}.`;
        this.problems.push(
          suggesting(
            error('undefined-state', nextState, message),
            nextState,
            this.allStates,
            this.problems.length,
          ),
        );
      }
      if (pattern.type === 'eof') {
        this.addEofRule(block, rule);
      } else if (pattern.type === 'reference') {
        const message = `A bare <${pattern.name.text}> defines no token here and is ignored. Give it a name of its own, as in <NEW: <${pattern.name.text}>>.`;
        this.problems.push(warning('ignored-rule', pattern, message));
      } else {
        if (pattern.isPrivate && (action || nextState)) {
          const message =
            'A private token is never matched by itself, so it can have no action or state switch.';
          this.problems.push(error('private-token', pattern, message));
        }
        const { role, ignoreCase } = block;
        const token = this.add(pattern, { role, ignoreCase, states, action, nextState });
        this.checkDeclaredLiteral(token, pattern);
        this.register(token, pattern);
      }
    }
  }

  addUse(pattern: TokenPattern): void {
    this.usedStates.add(DEFAULT);
    if (pattern.type === 'eof') {
      this.uses.set(pattern, this.eof);
    } else if (pattern.type === 'reference') {
      this.references.push(pattern);
    } else {
      if (pattern.isPrivate) {
        this.problems.push(
          error('private-token', pattern, 'A private token cannot be defined inside a production.'),
        );
      }
      const reused = this.findLiteralToReuse(pattern);
      const token = reused ?? this.add(pattern, { role: 'TOKEN', ignoreCase: false, states: [DEFAULT] });
      if (!reused) this.madeByUse.add(token);
      if (!reused) this.register(token, pattern);
      else if (pattern.label) this.addLabel(pattern.label, token);
      this.uses.set(pattern, token);
    }
  }

  finish(userTokenManager: boolean): TokenTable {
    for (const pattern of this.references) {
      if (userTokenManager && !this.labels.has(pattern.name.text)) {
        const outside = { ...this.eof, kind: this.kinds.length, label: pattern.name.text, action: undefined };
        this.kinds.push(outside);
        this.addLabel(pattern.name, outside);
      }
      const token = this.labels.get(pattern.name.text);
      if (token) {
        this.checkUsable(token, pattern);
        this.uses.set(pattern, token);
      } else if (!this.grammar.unreadNames.has(pattern.name.text)) {
        const problem = error('undefined-token', pattern, `No token is named ${pattern.name.text}.`);
        const isProduction = this.grammar.items.some(
          (it) => it.type === 'production' && it.name.text === pattern.name.text,
        );
        this.problems.push(
          isProduction
            ? rewriting(problem, pattern, 'For the production', `${pattern.name.text}()`)
            : suggesting(problem, pattern.name, this.labels.keys(), this.problems.length),
        );
      }
    }
    const { kinds, labels, uses } = this;
    return { kinds, labels, uses, states: [...this.usedStates.add(DEFAULT)] };
  }

  private statesOf({ states }: TokenBlock): string[] {
    // JavaCC lists them backwards, which shows in the states' numbers.
    if (states === 'all') return this.allStates.toReversed();
    const names = new Set<string>();
    for (const name of states) {
      if (names.has(name.text))
        this.problems.push(error('duplicate-state', name, `${name.text} is listed twice.`));
      names.add(name.text);
    }
    return names.size === 0 ? [DEFAULT] : [...names];
  }

  private addEofRule(block: TokenBlock, { pattern, action, nextState }: TokenRule): void {
    if (block.states !== 'all' || block.role !== 'TOKEN') {
      this.problems.push(
        error('bad-eof-rule', pattern, 'A rule for <EOF> must stand in a "<*> TOKEN" block.'),
      );
    } else if (this.hasEofRule) {
      this.problems.push(error('bad-eof-rule', pattern, 'There is already a rule for <EOF>.'));
    } else {
      Object.assign(this.eof, { action, nextState });
    }
    this.hasEofRule = true;
  }

  private add(
    pattern: TokenDefinition,
    rule: Pick<TokenKind, 'role' | 'ignoreCase' | 'states' | 'action' | 'nextState'>,
  ): TokenKind {
    const { label, regex, isPrivate, start, end } = pattern;
    const token = {
      kind: this.kinds.length,
      label: label?.text,
      regex,
      isPrivate,
      span: { start, end },
      ...rule,
    };
    this.kinds.push(token);
    return token;
  }

  private register(token: TokenKind, { label }: TokenDefinition): void {
    if (label) this.addLabel(label, token);
    const literal = literalOf(token);
    if (literal !== undefined)
      for (const state of token.states) this.literalsLike(literal, state).push(token);
  }

  private addLabel(label: Name, token: TokenKind): void {
    const earlier = this.labels.get(label.text);
    if (earlier) {
      const message = `There is already a token named ${label.text}.`;
      this.problems.push(error('duplicate-token', label, message, see(earlier, 'It is defined here.')));
      return;
    }
    if (this.allStates.includes(label.text)) {
      this.problems.push(
        error('duplicate-token', label, `${label.text} is also the name of a lexical state.`),
      );
    }
    this.labels.set(label.text, token);
  }

  private literalsLike(literal: string, state: string): TokenKind[] {
    const key = `${state} ${literal.toUpperCase()}`;
    if (!this.literals.has(key)) this.literals.set(key, []);
    return this.literals.get(key) ?? [];
  }

  /** An earlier token of exactly this string, or else one that matches it by `[IGNORE_CASE]`. */
  private findEarlier(literal: string, state: string): TokenKind | undefined {
    const similar = this.literalsLike(literal, state);
    const same = similar.findLast((it) => literalOf(it) === literal && !this.duplicates.has(it));
    return same ?? similar.find((it) => it.ignoreCase);
  }

  private checkDeclaredLiteral(token: TokenKind, span: Span): void {
    const literal = literalOf(token);
    if (literal === undefined) return;
    for (const state of token.states) {
      const earlier = this.findEarlier(literal, state);
      const [similar] = this.literalsLike(literal, state);
      if (earlier && (earlier.ignoreCase || !token.ignoreCase)) {
        const where = state === DEFAULT ? '' : ` of the state ${state}`;
        const advice = this.madeByUse.has(earlier)
          ? ' A production made it one by using it, so move this block above the productions.'
          : '';
        const message = `${describeKind(token)} is already a token${where}, so this one could never be matched.${advice}`;
        this.problems.push(error('duplicate-token', span, message, see(earlier, 'It first appears here.')));
        this.duplicates.add(token);
        return;
      }
      if (token.ignoreCase && similar) {
        const message = `This token ignores case, but the spelling ${describeKind(similar)} goes to an earlier one.`;
        this.problems.push(
          warning('partly-shadowed-token', span, message, see(similar, 'That one is here.')),
        );
        return;
      }
    }
  }

  private findLiteralToReuse(pattern: TokenDefinition): TokenKind | undefined {
    const earlier =
      pattern.regex.type === 'string' ? this.findEarlier(pattern.regex.text, DEFAULT) : undefined;
    if (earlier?.ignoreCase) {
      const advice = earlier.label ? `Write <${earlier.label}>.` : 'Name that token, and use its name.';
      const message = `This string can never be matched, since an [IGNORE_CASE] token takes it. ${advice}`;
      this.problems.push(error('unmatchable-token', pattern, message, see(earlier, 'That token is here.')));
    } else if (earlier) {
      this.checkUsable(earlier, pattern);
    }
    return earlier;
  }

  private checkUsable(token: TokenKind, span: Span): void {
    const related = see(token, 'It is defined here.');
    if (token.isPrivate) {
      const message = `${describeKind(token)} is private (#), so only other tokens can use it.`;
      this.problems.push(error('private-token', span, message, related));
    } else if (token.role !== 'TOKEN') {
      const message = `${describeKind(token)} is declared as ${token.role}, so the parser never sees it.`;
      this.problems.push(error('non-token', span, message, related));
    }
  }
}
