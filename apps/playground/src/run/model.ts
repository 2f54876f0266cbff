import type { Outline } from '@jjlab/engine';
import type { GrammarSource, Project } from '@jjlab/project';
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
export function sourceOf({ grammar, fileName, settings, files }: Project): GrammarSource {
  const start = settings?.arguments?.length ? settings.start : undefined;
  return { grammar, fileName, settings: { ...settings, start }, files };
}

export function isSameSource(a: GrammarSource, b: GrammarSource | undefined): boolean {
  return (
    a.grammar === b?.grammar &&
    a.fileName === b.fileName &&
    JSON.stringify(a.settings) === JSON.stringify(b.settings) &&
    (a.files === b.files || JSON.stringify(a.files) === JSON.stringify(b.files))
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
