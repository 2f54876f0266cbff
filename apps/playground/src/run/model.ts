import {
  describeWrongStart,
  type Diagnostic,
  type GrammarSource,
  type Outline,
  type Project,
  sourcePartOf,
} from '@jjlab/model';
import type { CompileReply, RunReply } from '../sandbox/protocol';
import { Forest } from './forest';

/** What the compiler said of one version of the grammar. */
export interface Compilation extends CompileReply {
  source: GrammarSource;
}

/** One parse, with the grammar and the input that its offsets refer to. */
export interface Run extends Omit<RunReply, 'tokens' | 'tree' | 'ast'> {
  compilation: Compilation;
  input: string;
  start?: string;
  tokens: Forest;
  tree: Forest;
  ast?: Forest;
}

export type Phase = 'starting' | 'compiling' | 'parsing';

/** Why work ended without a result. */
export type Halt =
  | { reason: 'timeout'; phase: Phase; seconds: number }
  | { reason: 'stopped'; phase: Phase }
  | { reason: 'fault'; phase: Phase; message: string }
  | { reason: 'crashed' };

export interface SessionState {
  /** Of the newest grammar that the compiler got through, errors or not. */
  compilation?: Compilation;
  /** The newest run that ended. It is of the newest grammar that had no errors. */
  run?: Run;
  phase?: Phase;
  halt?: Halt;
}

export function isStale({ compilation, run, halt }: SessionState): boolean {
  return run !== undefined && (halt !== undefined || compilation?.runnable === false);
}

/**
 * The part of a project that the parser is made from. The start is given with each run, and matters here only if
 * it has arguments.
 */
export function sourceOf(project: Project): GrammarSource {
  const { settings } = project;
  const start = settings?.arguments?.length ? settings.start : undefined;
  return { ...sourcePartOf(project), settings: { ...settings, start } };
}

export function isSameSource(a: GrammarSource, b: GrammarSource | undefined): boolean {
  return (
    a.grammar === b?.grammar &&
    a.fileName === b.fileName &&
    JSON.stringify(a.settings) === JSON.stringify(b.settings) &&
    (['files', 'grammarOptions', 'resources'] as const).every(
      (key) => a[key] === b[key] || JSON.stringify(a[key]) === JSON.stringify(b[key]),
    )
  );
}

/** The chosen start, as long as the grammar has it. */
export function startOf({ settings }: Project, outline: Outline): string | undefined {
  const isDefined = outline.productions.some(({ name }) => name === settings?.start);
  return isDefined ? settings?.start : outline.defaultStart;
}

export function toRun(reply: RunReply, compilation: Compilation, input: string, start?: string): Run {
  return {
    ...reply,
    compilation,
    input,
    start,
    tokens: new Forest(reply.tokens, input),
    tree: new Forest(reply.tree, input),
    ast: reply.ast && new Forest(reply.ast, input),
  };
}

/** The start is no part of a compilation, so its problem is added here. It is a warning, since the default stands in. */
function startProblemOf({ settings }: Project, { productions, defaultStart }: Outline): Diagnostic[] {
  const names = productions.map(({ name }) => name);
  const wrong = defaultStart !== undefined && describeWrongStart(settings?.start, names);
  if (!wrong) return [];
  const message = `${wrong}\nThe input is parsed from ${defaultStart} until you choose another start.`;
  const range = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return [{ code: 'bad-setting', severity: 'warning', message, setting: ['start'], ...range }];
}

/** `diagnostics` are those of the compilation. A grammar with errors may have lost the start only to them. */
export function withStartProblem(
  diagnostics: Diagnostic[],
  project: Project,
  { outline, runnable }: Compilation,
): Diagnostic[] {
  return runnable ? [...diagnostics, ...startProblemOf(project, outline)] : diagnostics;
}
