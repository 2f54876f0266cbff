import type { Node } from '@babel/types';
import type { Code, Problem } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';
import { nodeConstantsOf, tokenConstantsOf } from '../emit/names';
import { LITERAL_LINE_BREAK, originAt, type Snippet } from '../snippet';
import { findFreeNames } from './free-names';
import { forEachChild, namesBoundBy, parseCode, type ParsedCode } from './syntax-tree';

/** The members that code reaches by their bare names. */
export const PARSER_NAMES: ReadonlySet<string> = new Set([
  'token',
  'token_source',
  'getToken',
  'getNextToken',
  'generateParseException',
  'ReInit',
  'enable_tracing',
  'disable_tracing',
  'trace_enabled',
  'jjtree',
]);
export const TOKEN_MANAGER_NAMES: ReadonlySet<string> = new Set([
  'image',
  'lengthOfMatch',
  'curLexState',
  'defaultLexState',
  'input_stream',
  'SwitchTo',
  'getNextToken',
  'parser',
]);
const RUNTIME_NAMES = new Set([
  ...['Token', 'ParseException', 'TokenMgrError', 'SimpleNode'],
  ...['Abstract', 'Simple', 'String', 'Java', 'Offset', 'Byte', 'Binary'].map((it) => `${it}CharStream`),
]);
const RUNTIME_TYPES = new Set(['CharStream', 'Provider', 'StreamOptions', 'TokenSource']);

/** Where a piece of code stands. */
export interface Setting {
  members: ReadonlySet<string>;
  locals: ReadonlySet<string>;
}

export const OUTSIDE_CLASSES: Setting = { members: new Set(), locals: new Set() };

interface Edit {
  start: number;
  end: number;
  text: Snippet;
}

export interface Rewritten {
  code: Snippet;
  /** The names that it uses and does not declare. */
  freeNames: ReadonlySet<string>;
}

/** Makes embedded TypeScript fit the generated module: JavaCC's bare names get their owners. */
export class Rewriter {
  readonly problems: Problem[] = [];
  readonly runtimeNames = new Set<string>();
  /** What the code between PARSER_BEGIN and PARSER_END declares, which hides any bare name. */
  readonly moduleNames = new Set<string>();
  private readonly constantOwners = new Map<string, string>();
  private readonly isTyped: boolean;

  constructor(context: EmbeddingContext) {
    this.isTyped = context.typed;
    const { parserName, jjtree } = context.checked;
    for (const name of [...tokenConstantsOf(context).keys(), 'tokenImage']) {
      this.constantOwners.set(name, `${parserName}Constants`);
    }
    for (const name of jjtree ? [...nodeConstantsOf(context).keys(), 'jjtNodeName'] : []) {
      this.constantOwners.set(name, `${parserName}TreeConstants`);
    }
  }

  parse(code: Code, before: string, after: string): ParsedCode | undefined {
    return parseCode(code, before, after, this.problems);
  }

  /** `break`, `continue` and `return` are allowed. `declared` are the names that outlive the statements. */
  statements(code: Code, setting: Setting): Rewritten & { declared: string[] } {
    const parsed = code.text.trim() === '' ? undefined : this.parse(code, '() => { for (;;) {', '}}');
    if (!parsed) return { code: '', freeNames: new Set(), declared: [] };
    const { code: text, freeNames, usesSelf } = this.rewrite(parsed, [parsed.program], setting);
    const block = findNode(
      parsed.program,
      (node) => node.type === 'BlockStatement' && node.start === parsed.shift - 1,
    );
    const statements = block?.type === 'BlockStatement' ? block.body : [];
    const last = statements.at(-1);
    const isOpenEnded = last && !/[;}]$/.test(code.text.slice(0, (last.end ?? 0) - parsed.shift));
    const ending = isOpenEnded ? (code.text.includes('//') ? '\n;' : ';') : '';
    return {
      code: [usesSelf ? 'var jj_self = this;\n' : '', text, ending],
      freeNames,
      declared: statements.flatMap(namesBoundBy),
    };
  }

  /** Any piece that can be parsed between `before` and `after`. A line comment at its end is closed. */
  piece(code: Code, before: string, after: string, setting: Setting): Snippet {
    const parsed = this.parse(code, before, after);
    return parsed ? this.rewrite(parsed, [parsed.program], setting, { isInline: true }).code : '';
  }

  expression(code: Code, setting: Setting): Snippet {
    return this.piece(code, '(', ')', setting);
  }

  /** Gives the text from index `from` to `to`, with the free names under `roots` resolved. */
  rewrite(
    { code, shift, program }: ParsedCode,
    roots: readonly Node[],
    setting: Setting,
    { from = 0, to = code.text.length, isInline = false } = {},
  ): Rewritten & { usesSelf: boolean } {
    const edits: Edit[] = [];
    const freeNames = new Set<string>();
    let usesSelf = false;
    for (const root of roots) {
      const isMember = root !== program && 'static' in root;
      for (const { node, isShorthand, isType, hasOtherThis } of findFreeNames(root)) {
        const { name } = node;
        const start = (node.start ?? 0) - shift;
        freeNames.add(name);
        if (start < from || start >= to || setting.locals.has(name) || this.moduleNames.has(name)) continue;
        let owner = isType ? undefined : this.constantOwners.get(name);
        if (RUNTIME_NAMES.has(name) && !owner) this.runtimeNames.add(name);
        if (RUNTIME_TYPES.has(name) && isType && this.isTyped) this.runtimeNames.add(`type ${name}`);
        // Only statements can declare `jj_self`; elsewhere a nested function has to be an arrow.
        const canReachThis = !hasOtherThis || !(isInline || isMember);
        if (setting.members.has(name) && !isType && canReachThis) owner = hasOtherThis ? 'jj_self' : 'this';
        usesSelf ||= owner === 'jj_self';
        if (owner) edits.push({ start, end: start, text: `${isShorthand ? `${name}: ` : ''}${owner}.` });
      }
    }
    const literals: Node[] = [];
    findNode(
      program,
      (node) => (/^(TemplateElement|StringLiteral)$/.test(node.type) && literals.push(node), false),
    );
    const isInLiteral = (index: number): boolean =>
      literals.some(({ start, end }) => (start ?? 0) <= index + shift && index + shift < (end ?? 0));
    const text = layOut(code, from, to, edits, isInLiteral);
    const mayEndInComment = isInline && /\/\/[^\r\n]*$/.test(code.text.slice(from, to).trimEnd());
    return { code: mayEndInComment ? [text, '\n'] : text, freeNames, usesSelf };
  }
}

export function findNode(root: Node, isWanted: (node: Node) => boolean): Node | undefined {
  let found = isWanted(root) ? root : undefined;
  forEachChild(root, (child) => (found ??= findNode(child, isWanted)));
  return found;
}

/** Applies the edits, takes off the common indentation, and marks each line with its origin. */
function layOut(
  code: Code,
  from: number,
  to: number,
  edits: Edit[],
  isInLiteral: (index: number) => boolean,
): Snippet {
  const whole = code.text.slice(from, to);
  const start = to - whole.trimStart().length;
  const end = Math.max(start, from + whole.trimEnd().length);
  const breaks = [...code.text.slice(0, end).matchAll(/(\r\n?|\n)(?=([ \t]*)(\S?))/g)].filter(
    ({ index }) => index >= from,
  );
  const indents = breaks.filter((it) => it[3] && !isInLiteral(it.index)).map((it) => it[2].length);
  const indent = indents.reduce((a, b) => Math.min(a, b), Infinity);
  const all = [...edits];
  for (const { index, 1: lineEnd, 2: space, 3: next } of breaks) {
    const after = index + lineEnd.length;
    if (index < start) continue;
    if (isInLiteral(index)) all.push({ start: index, end: after, text: LITERAL_LINE_BREAK });
    else if (!next) all.push({ start: index, end: after + space.length, text: '\n' });
    else
      all.push({
        start: index,
        end: after + indent,
        text: ['\n', originAt(code.start + after + space.length)],
      });
  }
  if (start === end) return '';
  const parts: Snippet[] = [originAt(code.start + start)];
  let next = start;
  for (const edit of all.sort((a, b) => a.start - b.start)) {
    parts.push(code.text.slice(next, edit.start), edit.text);
    next = edit.end;
  }
  return [parts, code.text.slice(next, end)];
}
