// This is bundled for a realm that has only the language's own built-ins, so it must not reach the compiler's passes.
import { LineIndex } from '@jjlab/charstream';
import type { FinishedCode } from '@jjlab/compiler';
import { library as javaLibrary } from '@jjlab/java';
import type { GrammarFacts } from '../grammar-facts';
import { loadRunner } from '../load-runner';
import type { ParseResult } from '../results';
import type { RunnerParts } from '../runner';
import { refuseImport } from '../script';
import { Tracer } from '../trace/tracer';
import type { PortableCode, PortableParser, RunOutcome, RunRequest, TraceReport } from './model';

/** Runs the grammar's code in this realm, with all its rights. */
export function runPortable(parser: PortableParser, request: RunRequest): RunOutcome {
  const library = parser.usesJavaLibrary ? javaLibrary : undefined;
  const loaded = loadRunner(
    partsOf(parser, request.outputLimit),
    { link: () => unpack(parser.code) },
    library,
  );
  if ('loadFailure' in loaded) return loaded;
  const { parts, runner } = loaded;
  const { input, tree, trace } = request;
  const { traced } = parser;
  const tracer = traced && new Tracer(parts, { ...traced, link: () => unpack(traced.code) }, library);
  return {
    ...(tracer && trace
      ? runTraced(tracer, request, trace)
      : { result: runner.parse(input, parser.start, { tree }) }),
    ...(request.tokens && { tokens: runner.tokens(input) }),
  };
}

function unpack({ text, origins }: PortableCode): FinishedCode {
  return { text, origins: new Map(origins) };
}

function partsOf(parser: PortableParser, outputLimit: number): Omit<RunnerParts<GrammarFacts>, 'script'> {
  const { grammar, jjtree, automaton, tokens, hasModuleState, start, repeats } = parser;
  const productions = new Map(parser.productions.map((it) => [it.name.text, it]));
  return {
    checked: { grammar, jjtree, automaton, syntax: { productions, tokens } },
    lines: new LineIndex(grammar.text),
    hasModuleState,
    defaultStart: start,
    repeats,
    outputLimit,
    require: refuseImport,
  };
}

function runTraced(
  tracer: Tracer,
  { input, tree }: RunRequest,
  { detail, productions, from, limit }: NonNullable<RunRequest['trace']>,
): { result: ParseResult; trace: TraceReport } {
  const shown = tracer.trace(input, { tree, from, limit });
  const { result, cutAt } = shown;
  const { error } = result;
  const atError = error && tracer.around(shown, input, error.offset);
  const token = error?.kind === 'lexical' ? atError?.explainToken(error.offset) : undefined;
  const steps = [...shown.steps({ detail, productions })];
  return { result, trace: { steps, cutAt, why: atError?.explainFailure() ?? [], token } };
}
