// Which names in embedded code mean a production, a token or a state. It goes by the neighbouring lexemes, so that
// it works in half-typed code of either language. Where they do not settle it, the name is called doubtful.
import { codeLexemes, type Grammar, type Lexeme, withInterpolations } from '@jjlab/grammar';
import { isGroup, itemOf, type Leaf, type Part, type SyntaxTree } from '@jjlab/grammar/tree';
import type { GrammarSymbol, Occurrence, SymbolType } from './symbol';

interface Definitions {
  findDefined(type: SymbolType, name: string): GrammarSymbol | undefined;
}

const BEFORE_AN_OPERAND = new Set([
  'return',
  'case',
  'else',
  'throw',
  'do',
  'assert',
  'yield',
  'await',
  'typeof',
  'in',
  'of',
]);
const HOLDS_A_KIND = /kind|state|jj_nt/i;

/** Undefined where the name is plainly something else. */
type Reading = 'code' | 'doubtful' | 'declaration' | undefined;

/** The lexemes of one piece of code, with a name among them in view. */
class Surroundings {
  at = 0;
  private openers: (number | undefined)[] | undefined;

  constructor(readonly lexemes: Lexeme[]) {}

  text(step: number): string {
    return this.lexemes[this.at + step]?.text ?? '';
  }

  isName(step: number): boolean {
    return this.lexemes[this.at + step]?.type === 'name';
  }

  /** The step to the bracket that is open at a step, or that pairs with the one there. */
  opener(from: number): number | undefined {
    if (!this.openers) {
      const open: number[] = [];
      this.openers = this.lexemes.map(({ text }, index) => {
        const innermost = /^[)\]}]$/.test(text) ? open.pop() : open.at(-1);
        if (/^[([{]$/.test(text)) open.push(index);
        return innermost;
      });
    }
    const index = this.openers[this.at + from];
    return index === undefined ? undefined : index - this.at;
  }

  /** The step to the parenthesis that closes the one at a step. */
  closer(from: number): number {
    let step = from + 1;
    for (let depth = 1; this.text(step) !== ''; step++) {
      if (this.text(step) === '(') depth++;
      else if (this.text(step) === ')' && --depth === 0) break;
    }
    return step;
  }

  get followsType(): boolean {
    if (this.isName(-1)) return !BEFORE_AN_OPERAND.has(this.text(-1));
    return this.text(-1) === ']' && this.text(-2) === '[';
  }

  /** The name before a dot or `::`, the class in `new Class(...).`, or the empty text for any other receiver. */
  get receiver(): string | undefined {
    const isReference = this.text(-1) === ':' && this.text(-2) === ':';
    if (!isReference && (this.text(-1) !== '.' || this.text(-2) === '.')) return undefined;
    const last = isReference || /^[?!]$/.test(this.text(-2)) ? -3 : -2;
    if (this.isName(last)) return this.text(last);
    const open = this.text(last) === ')' ? this.opener(last) : undefined;
    return open !== undefined && this.text(open - 2) === 'new' ? this.text(open - 1) : '';
  }

  get isEnumConstant(): boolean {
    const open = /^[{,]$/.test(this.text(-1)) && /^[,;}(=]$/.test(this.text(1)) ? this.opener(0) : undefined;
    return open !== undefined && this.text(open) === '{' && this.text(open - 2) === 'enum';
  }

  /** For a label of a case, what its switch is on. */
  get switchSubject(): string | undefined {
    let step = -1;
    while (this.text(step) === ',' && this.isName(step - 1)) step -= 2;
    if (this.text(step) !== 'case') return undefined;
    const body = this.opener(0) ?? 0;
    return this.lexemes
      .slice(this.at + (this.opener(body - 1) ?? body), this.at + body)
      .map(({ text }) => text)
      .join('');
  }
}

export class CodeNames {
  /** In file order. */
  readonly occurrences: Occurrence[] = [];
  private readonly pieces: { leaf: Leaf; code: Surroundings }[];
  private readonly parserName: string;
  /** What stands for the parser or its token manager before a dot. */
  private readonly receivers = new Set(['this', 'token_source']);

  constructor(
    private readonly grammar: Grammar,
    { leaves }: SyntaxTree,
    symbols: Definitions,
  ) {
    this.pieces = leaves
      .filter(({ role }) => role === 'code')
      .map((leaf) => {
        const lexemes = [...codeLexemes(leaf.written, 0, grammar.language)];
        return { leaf, code: new Surroundings(lexemes.flatMap(withInterpolations)) };
      });
    this.parserName = grammar.parserName?.text ?? '';
    this.findReceivers();
    this.findOccurrences(symbols);
  }

  mentions(name: string): boolean {
    return this.pieces.some(({ code }) => code.lexemes.some(({ text }) => text === name));
  }

  /** The offset at which the code declares a name: as a method, or else as a variable or a constant. */
  declarationOf(name: string, asMethod: boolean): number | undefined {
    let found: number | undefined;
    this.forEachName((leaf, code) => {
      if (
        code.text(0) === name &&
        (asMethod ? this.readMethod(code) : this.readConstant(code)) === 'declaration'
      )
        found ??= leaf.start + code.lexemes[code.at].from;
    });
    return found;
  }

  private forEachName(visit: (leaf: Leaf, code: Surroundings) => void): void {
    for (const { leaf, code } of this.pieces)
      for (code.at = 0; code.at < code.lexemes.length; code.at++) if (code.isName(0)) visit(leaf, code);
  }

  private findReceivers(): void {
    const classes = ['', 'Constants', 'TokenManager'].map((suffix) => this.parserName + suffix);
    for (const name of classes) this.receivers.add(name);
    this.forEachName((_leaf, code) => {
      if (!classes.includes(code.text(0))) return;
      if (code.isName(1) && /^[=;,)]?$/.test(code.text(2))) this.receivers.add(code.text(1));
      if (code.text(-1) === 'new' && code.text(-2) === '=') this.receivers.add(code.text(-3));
    });
  }

  private findOccurrences(symbols: Definitions): void {
    /** Where the code declares a symbol's name for itself. What the classes declare hides it everywhere. */
    const hidden = new Map<GrammarSymbol, Set<Part | 'everywhere'>>();
    const exposed: Occurrence[] = [];
    this.forEachName((leaf, code) => {
      const { text: name, from, to } = code.lexemes[code.at];
      const isMethod = code.text(1) === '(' || (code.text(-1) === ':' && code.text(-2) === ':');
      const symbol = isMethod
        ? symbols.findDefined('production', name)
        : (symbols.findDefined('token', name) ?? symbols.findDefined('state', name));
      const form = symbol && (isMethod ? this.readMethod(code) : this.readConstant(code));
      if (!symbol || !form) return;
      if (form === 'declaration') {
        // A constant of an enum does not hide a bare name outside it.
        if (code.isEnumConstant) return;
        const item = itemOf(leaf);
        const scope = isGroup(item) && item.zone === 'productionItem' ? item : 'everywhere';
        hidden.set(symbol, (hidden.get(symbol) ?? new Set()).add(scope));
        return;
      }
      const occurrence = { symbol, form, leaf, start: leaf.start + from, end: leaf.start + to };
      this.occurrences.push(occurrence);
      if (code.receiver !== `${this.parserName}Constants`) exposed.push(occurrence);
    });
    for (const occurrence of exposed) {
      const scopes = hidden.get(occurrence.symbol);
      if (scopes?.has('everywhere') || scopes?.has(itemOf(occurrence.leaf))) occurrence.form = 'doubtful';
    }
  }

  private readMethod(code: Surroundings): Reading {
    const { receiver } = code;
    if (receiver !== undefined) {
      if (this.receivers.has(receiver)) return 'code';
      // Any variable might hold the parser, but not a class: `Math.max(`, `new Outer.Inner(`.
      return /^\p{Lu}.*\p{Ll}/u.test(receiver) ? undefined : 'doubtful';
    }
    if (code.text(1) !== '(' || code.text(-1) === 'new' || code.text(-1) === '@') return undefined;
    const follower = code.text(code.closer(1) + 1);
    if (code.followsType || follower === '{' || follower === 'throws') return 'declaration';
    // TypeScript reaches a production only through an object.
    return this.grammar.language === 'java' ? 'code' : undefined;
  }

  private readConstant(code: Surroundings): Reading {
    const { receiver } = code;
    if (receiver !== undefined) return this.receivers.has(receiver) ? 'code' : undefined;
    const [before, after] = [code.text(-1), code.text(1)];
    if (code.isEnumConstant || (after === '=' && code.text(2) !== '=')) return 'declaration';
    if (/^(new|instanceof|extends|implements|throws|as|@)$/.test(before) || after === '.' || after === '(')
      return undefined;
    if (code.followsType) return 'declaration';
    if (
      code.isName(1) &&
      !/^(as|in|instanceof|satisfies)$/.test(code.text(1)) &&
      this.grammar.language === 'java'
    )
      return undefined;
    const subject = code.switchSubject;
    if (this.grammar.language === 'typescript') return subject === undefined ? readInObject(code) : 'code';
    // The label of a case may be a constant of any enum.
    return subject === undefined || HOLDS_A_KIND.test(subject) ? 'code' : 'doubtful';
  }
}

/** In `{ NAME: 1 }` it is a key, in `(NAME: number)` a parameter, and in `{ NAME }` both a key and a value. */
function readInObject(code: Surroundings): Reading {
  if (!/^[{,(]$/.test(code.text(-1))) return 'code';
  const open = code.opener(0);
  const isInBraces = open !== undefined && code.text(open) === '{';
  if (code.text(1) === ':') return isInBraces ? undefined : 'declaration';
  return isInBraces && /^[,}]$/.test(code.text(1)) ? 'doubtful' : 'code';
}
