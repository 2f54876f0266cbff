import { defaultStartOf } from '../check';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { ProductionEmitter } from './emit-production';
import { ScanEmitter } from './emit-scans';
import { methodNameOf } from './names';
import { count } from './probes';
import { Writer } from './writer';

/** The method that runs the lexical actions, if there are any. */
export function emitLexicalActions(context: EmitContext): string {
  const out = new Writer();
  const acting = context.base.checked.syntax.tokens.kinds.flatMap(({ kind, action }) =>
    action ? [{ kind, action }] : [],
  );
  if (acting.length === 0) return '';
  const parameters = `jj_kind${context.typed(': number')}, matchedToken${context.typed(': jj.Token')}`;
  out.open(`${context.typed('protected override ')}jj_act(${parameters})${context.typed(': void')}`);
  out.open('switch (jj_kind)');
  for (const { kind, action } of acting) {
    out.block(`case ${context.kind(kind)}:`, () => {
      out.line(context.embedding.lexicalAction(action));
      out.line('break;');
    });
  }
  out.close(2);
  return out.toString();
}

/** The methods for productions and scans. */
export function emitParsingMethods(context: EmitContext): string {
  const out = new Writer();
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
  return `${head} {\n  return ${checked.parserName}Constants.tokenImage[kind];\n}${print}`;
}

export function emitTokenManagerClass(
  out: Writer,
  context: EmitContext,
  members: (string | undefined)[],
): void {
  const { parserName, options } = context.base.checked;
  const typed = (text: string): string => context.typed(text);
  const base = baseClassOf(context, 'TokenManager', options.DEBUG_TOKEN_MANAGER);
  emitClass(out, `${typed('export ')}class ${parserName}TokenManager extends ${base}`, [
    options.TOKEN_MANAGER_USES_PARSER && typed(`declare parser: ${parserName};`),
    ...members,
    options.DEBUG_TOKEN_MANAGER && debugMembers(context),
    context.coverage &&
      `jj_match(stream, inToken) {\n  return ${count('token', 'super.jj_match(stream, inToken)')};\n}`,
    `${typed('protected override ')}jj_getLexicon()${typed(': jj.Lexicon')} {\n  return jj_lexicon;\n}`,
  ]);
}

export function emitParserClass(
  out: Writer,
  context: EmitContext,
  own: string | undefined,
  methods: string,
  hasTokenManager: boolean,
): void {
  const { parserName, options, jjtree, syntax } = context.base.checked;
  const typed = (text: string): string => context.typed(text);
  const source = hasTokenManager ? `${parserName}TokenManager` : 'jj.TokenSource';
  let making = `throw new TypeError('${parserName} has no token manager of its own, so it must be given one');`;
  if (hasTokenManager) {
    const state = syntax.tokens.states.indexOf(context.base.host.lexicalState ?? '');
    const made = `new ${source}(input${state < 0 ? '' : `, ${state}`})`;
    making = options.TOKEN_MANAGER_USES_PARSER
      ? `const made = ${made};\n  made.parser = this;\n  return made;`
      : `return ${made};`;
  }
  const base = baseClassOf(context, 'Parser', context.debugsParser);
  emitClass(out, `${typed('export ')}class ${parserName} extends ${base}${typed(`<${source}>`)}`, [
    jjtree && `jjtree${typed(': jj.JJTreeState')} = new jj.JJTreeState(this);`,
    own,
    // Last among the fields, since a lexical action may use the others.
    options.CACHE_TOKENS && `${typed('protected ')}jj_firstKind${typed(': number')} = this.jj_peek();`,
    methods,
    context.debugsParser && debugMembers(context),
    `${typed('protected override ')}jj_getTables()${typed(': jj.ParserTables')} {\n  return jj_tables;\n}`,
    `${typed('protected override ')}jj_newTokenManager(input${typed(': jj.TextInput')})${typed(`: ${source}`)} {\n  ${making}\n}`,
  ]);
}

/** For a module with a tree. A production with parameters cannot be the start. */
export function emitParseTree(out: Writer, { base: { checked } }: EmitContext): void {
  const starts = [...checked.syntax.productions]
    .filter(([, it]) => it.parameters.text.trim() === '')
    .map(([name]) => name);
  if (starts.length === 0) return;
  const preferred = defaultStartOf(checked) ?? '';
  const start = asciiString(starts.includes(preferred) ? preferred : starts[0]);
  out.blank();
  out.line(`export type StartProduction = ${starts.map(asciiString).join(' | ')};`);
  out.blank();
  out.line('/** Parses the input, and gives a node for each call of a production. */');
  out.block(
    `export function parseTree(input: jj.TextInput, start: StartProduction = ${start}): jj.TreeNode`,
    () => {
      out.line(`const jj_parser = new ${checked.parserName}(input);`);
      out.block('switch (start)', () => {
        for (const name of starts)
          out.line(`case ${asciiString(name)}: jj_parser.${methodNameOf(name)}(); break;`);
        out.line('default: throw new RangeError(`No production without parameters is named ${start}`);');
      });
      out.line('return jj_parser.jj_tree?.root as jj.TreeNode;');
    },
  );
}
