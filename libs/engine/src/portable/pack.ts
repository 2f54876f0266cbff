import { LineIndex } from '@jjlab/charstream';
import type { EmittedParser } from '@jjlab/compiler';
import { type Diagnostic, error, locate, nameSpanOf } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import { prepare } from '../prepare';
import type { LoadFailure, PortableCode, PortableParser } from './model';

/** Emits the parser that `compileGrammar` would run, and runs none of its code. There is none if it has errors. */
export async function packParser(
  source: GrammarSource,
  { trace }: { trace: boolean },
): Promise<{ diagnostics: Diagnostic[]; parser?: PortableParser }> {
  const { problems, lines, outline, parser } = await prepare(source, { target: 'script', tree: true });
  if (!parser) return { diagnostics: locate(problems, lines) };
  const { checked, emitted, library, emitWith } = parser;
  const { grammar, syntax, jjtree, automaton } = checked;
  const name = nameSpanOf(grammar);
  const start = source.settings?.start ?? outline.defaultStart;
  if (start === undefined || !syntax.productions.has(start)) {
    const message = `The grammar has no production ${start === undefined ? '' : `"${start}" `}to start from.`;
    return { diagnostics: locate([...problems, error('undefined-production', name, message)], lines) };
  }
  const traced = trace ? emitWith({ trace }) : undefined;
  return {
    diagnostics: locate(problems, lines),
    parser: {
      grammar: { text: grammar.text },
      jjtree,
      automaton,
      productions: [...syntax.productions.values()].map(({ name, start, end }) => ({ name, start, end })),
      tokens: {
        // Of a token's pattern, only a string is ever shown.
        kinds: syntax.tokens.kinds.map(({ regex, action, ...kind }) =>
          regex?.type === 'string' ? { ...kind, regex } : kind,
        ),
        states: syntax.tokens.states,
      },
      code: codeOf(emitted),
      traced: traced && { code: codeOf(traced), sites: traced.sites },
      usesJavaLibrary: library !== undefined,
      hasModuleState: emitted.hasModuleState,
      start,
      repeats: source.settings?.repeat ?? false,
      nameOffset: name.start,
    },
  };
}

function codeOf(emitted: EmittedParser): PortableCode {
  const { text, origins } = emitted.link();
  return { text, origins: [...origins] };
}

/** The grammar's diagnostics, with the error that its top-level code could not be run. */
export function withLoadFailure(
  diagnostics: Diagnostic[],
  { grammar, nameOffset }: PortableParser,
  { message, offset = nameOffset }: LoadFailure,
): Diagnostic[] {
  const start = Math.min(offset, grammar.text.length);
  const found = locate(
    [error('unsupported-code', { start, end: start }, message)],
    new LineIndex(grammar.text),
  );
  return [...diagnostics, ...found].sort((a, b) => a.line - b.line || a.column - b.column);
}
