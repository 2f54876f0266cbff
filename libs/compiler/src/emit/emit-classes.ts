import type { ModuleParts, OwnClass } from '../action-language';
import type { EmitContext } from './context';
import { ProductionEmitter } from './emit-production';
import { ScanEmitter } from './emit-scans';
import { count } from './probes';
import { streamChoiceOf } from './stream-choice';
import { Writer } from './writer';

/** The method that runs the lexical actions, if there are any. */
export function emitLexicalActions(context: EmitContext): string {
  const out = new Writer(context.base.typed);
  const acting = context.base.checked.syntax.tokens.kinds.flatMap(({ kind, action }) =>
    action ? [{ kind, action }] : [],
  );
  if (acting.length === 0) return '';
  const actions = acting.map(({ action }) => context.embedding.lexicalAction(action));
  const token = actions.some((it) => it.includes('matchedToken'))
    ? `, matchedToken${context.typed(': jj.Token')}`
    : '';
  const parameters = `jj_kind${context.typed(': number')}${token}`;
  out.open(`${context.typed('protected override ')}jj_act(${parameters})${context.typed(': void')}`);
  out.open('switch (jj_kind)');
  for (const [index, { kind }] of acting.entries()) {
    out.block(`case ${context.kind(kind)}:`, () => {
      out.line(actions[index]);
      out.line('break;');
    });
  }
  out.close(2);
  return out.toString();
}

/** The methods for productions and scans. */
export function emitParsingMethods(context: EmitContext): string {
  const out = new Writer(context.base.typed);
  const scans = new ScanEmitter(context);
  [...context.base.checked.syntax.productions.values()].forEach((production, number) => {
    out.blank();
    new ProductionEmitter(out, context, scans, production).emitMethod(number);
  });
  scans.emit(out);
  return out.toString();
}

function emitClass(out: Writer, head: string, sections: readonly (string | false | undefined)[]): void {
  out.blank();
  out.block(head, () => {
    for (const section of sections) {
      if (!section) continue;
      out.blank();
      out.line(section);
    }
  });
}

function baseClassOf({ probes }: EmitContext, name: 'Parser' | 'TokenManager', debugs: boolean): string {
  const base = `jj.${debugs ? 'Debug' : ''}${name}`;
  return probes ? `jj_host.traced${name}(${base})` : base;
}

/** What `DebugParser` and `DebugTokenManager` need. A script's lines go to its host, like all its output. */
function debugMembers(context: EmitContext): string {
  const { typed, checked } = context.base;
  const head = typed ? 'protected override jj_imageOf(kind: number): string' : 'jj_imageOf(kind)';
  const print = typed ? '' : "\n\njj_print(line) {\n  jj_host.write(line + '\\n');\n}";
  return `${head} {\n  return ${checked.parserName}Constants.tokenImage[kind]${context.typed(' as string')};\n}${print}`;
}

/** The stream that the token manager makes. The runtime's own choice needs no `creation`. */
function streamOf(
  { base }: EmitContext,
  { ownStream }: ModuleParts,
): Omit<OwnClass, 'creation'> & Partial<OwnClass> {
  const { type, ownClass, runtimeClass, input, options } = streamChoiceOf(base);
  if (ownClass !== undefined) return ownStream ?? { type: 'jj.CharStream', input };
  const isUsers = base.checked.options.USER_CHAR_STREAM && base.host.stream === undefined;
  const isPlain = type === 'buffered' && !options;
  const creation = isPlain ? undefined : `new ${runtimeClass}(input${options ? `, ${options}` : ''})`;
  return { type: isUsers ? 'jj.CharStream' : runtimeClass, input, creation };
}

/** The TypeScript type of what the token manager reads. */
function streamInputOf(context: EmitContext, parts: ModuleParts): string {
  const type = `${streamOf(context, parts).input} | jj.CharStream`;
  return type === 'string | jj.Provider | jj.CharStream' ? 'jj.TextInput' : type;
}

export function emitTokenManagerClass(
  out: Writer,
  context: EmitContext,
  parts: ModuleParts,
  lexicalActions: string,
): void {
  const { parserName, options } = context.base.checked;
  const typed = (text: string): string => context.typed(text);
  const base = baseClassOf(context, 'TokenManager', options.DEBUG_TOKEN_MANAGER);
  const { type, input, creation } = streamOf(context, parts);
  emitClass(
    out,
    `${typed('export ')}class ${parserName}TokenManager extends ${base}${typed(`<${streamInputOf(context, parts)}>`)}`,
    [
      type !== 'jj.CharStream' && typed(`declare input_stream: ${type};`),
      options.TOKEN_MANAGER_USES_PARSER && typed(`declare parser: ${parserName};`),
      parts.tokenManagerMembers,
      lexicalActions,
      options.DEBUG_TOKEN_MANAGER && debugMembers(context),
      context.coverage &&
        `jj_match(stream, inToken) {\n  return ${count('token', 'super.jj_match(stream, inToken)')};\n}`,
      creation &&
        `${typed('protected override ')}jj_newStream(input${typed(`: ${input}`)})${typed(': jj.CharStream')} {\n  return ${creation};\n}`,
      `${typed('protected override ')}jj_getLexicon()${typed(': jj.Lexicon')} {\n  return jj_lexicon;\n}`,
    ],
  );
}

/** Where a parser gets its tokens. */
export interface TokenSupply {
  /** The TypeScript types of the token manager, and of what one is made from. */
  type: string;
  input: string;
  /** Statements that give a token manager for `input`. */
  making: string;
}

export function tokenSupplyOf(
  context: EmitContext,
  parts: ModuleParts,
  hasTokenManager: boolean,
): TokenSupply {
  const { parserName, options, syntax } = context.base.checked;
  const own = parts.ownTokenManager;
  if (own) return { ...own, making: `return ${own.creation};` };
  if (!hasTokenManager) {
    const making = `throw new TypeError('${parserName} has no token manager of its own, so it must be given one');`;
    return { type: 'jj.TokenSource', input: 'never', making };
  }
  const type = `${parserName}TokenManager`;
  const state = syntax.tokens.states.indexOf(context.base.host.lexicalState ?? '');
  const made = `new ${type}(input${state < 0 ? '' : `, ${state}`})`;
  const making = options.TOKEN_MANAGER_USES_PARSER
    ? `const made = ${made};\n  made.parser = this;\n  return made;`
    : `return ${made};`;
  return { type, input: streamInputOf(context, parts), making };
}

export function emitParserClass(
  out: Writer,
  context: EmitContext,
  parts: ModuleParts,
  methods: string,
  { type, input, making }: TokenSupply,
): void {
  const { parserName, options, jjtree } = context.base.checked;
  const typed = (text: string): string => context.typed(text);
  const base = baseClassOf(context, 'Parser', context.debugsParser);
  const parameter = input === 'never' ? '' : `input${typed(`: ${input}`)}`;
  emitClass(out, `${typed('export ')}class ${parserName} extends ${base}${typed(`<${type}, ${input}>`)}`, [
    jjtree &&
      `jjtree${typed(`: jj.JJTreeState<${parts.nodeType ?? 'jj.SimpleNode'}>`)} = new jj.JJTreeState(this);`,
    parts.parserMembers,
    // Last among the fields, since a lexical action may use the others.
    options.CACHE_TOKENS && `${typed('protected ')}jj_firstKind${typed(': number')} = this.jj_peek();`,
    methods,
    context.debugsParser && debugMembers(context),
    `${typed('protected override ')}jj_getTables()${typed(': jj.ParserTables')} {\n  return jj_tables;\n}`,
    `${typed('protected override ')}jj_newTokenManager(${parameter})${typed(`: ${type}`)} {\n  ${making}\n}`,
  ]);
}
