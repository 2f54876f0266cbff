import type { CompileResult } from '@jjlab/engine';
import { gapsOfAll, type ParseResult, type TokensResult } from '@jjlab/model';
import { failedWith } from './failed-with';
import { findFirstDifference } from './first-difference';
import { diffLines, diffTrees } from './line-diff';
import * as render from './render';
import type { Mismatch, Outcome } from './schemas';
import { haveSameBody } from './test-file';
import type { Aspect, Expectation } from './test-file';

export type CompiledGrammar = CompileResult & { text: string };

interface Observed {
  grammar: CompiledGrammar;
  input: string;
  parse?: ParseResult;
  tokens?: TokensResult;
}

type Heading = Omit<Expectation, 'body'>;

export function runCase(
  grammar: CompiledGrammar,
  input: string,
  start: string | undefined,
  pinned: readonly Expectation[],
): Outcome {
  const observed = observe(grammar, input, start, pinned);
  if (typeof observed === 'string') return failedWith(observed);
  const { parse, tokens } = observed;
  const became = parse ? changeOfVerdict(parse, pinned) : changeOfValidity(grammar, pinned);
  const actual = chooseSections(observed, pinned, became).map(({ aspect, flags }): Expectation => ({
    aspect,
    flags,
    body: renderSection(observed, aspect, flags),
  }));
  const gaps = gapsOfAll([parse, tokens].filter((it) => it !== undefined));
  const mismatches = compare(pinned, actual, became, observed);
  return { mismatches, actual: mismatches.length > 0 ? actual : undefined, became, ...gaps };
}

function pins(sections: readonly Heading[], ...aspects: Aspect[]): boolean {
  return sections.some(({ aspect }) => aspects.includes(aspect));
}

/** Runs no more than the case asks about. Returns the reason if there is no result worth pinning. */
function observe(
  grammar: CompiledGrammar,
  input: string,
  start: string | undefined,
  pinned: readonly Heading[],
): Observed | string {
  const { runner, outline } = grammar;
  const needsTokens = pins(pinned, 'tokens');
  const needsParse =
    pinned.length === 0 || pinned.some(({ aspect }) => aspect !== 'tokens' && aspect !== 'diagnostics');
  if (!needsTokens && !needsParse) return { grammar, input };
  if (!runner) return 'The grammar has errors.';
  if (needsParse && start !== undefined && !outline.productions.some(({ name }) => name === start)) {
    return `The grammar has no production "${start}" to start from.`;
  }
  if (needsParse && outline.productions.length === 0)
    return 'The grammar has no productions. Pin "--- tokens".';
  if (pins(pinned, 'ast') && !outline.jjtree) return 'Only a JJTree grammar has an AST. Pin "--- tree".';
  const tokens = needsTokens ? runner.tokens(input) : undefined;
  // An update records the tree of a new case, and of one whose error is gone.
  const tree = pinned.length === 0 || pins(pinned, 'tree', 'error');
  const parse = needsParse ? runner.parse(input, start, { tree }) : undefined;
  // A limit depends on the machine, and says nothing on whether the input is in the language.
  const limit = [parse?.error, tokens?.error].find((error) => error?.kind === 'limit');
  return limit ? `The run was stopped: ${limit.message}` : { grammar, input, parse, tokens };
}

/** A case that looks at the parse pins acceptance, unless it has `error` or `rejects`. */
function changeOfVerdict({ ok }: ParseResult, pinned: readonly Heading[]): Outcome['became'] {
  if (pinned.length === 0 || ok !== pins(pinned, 'error', 'rejects')) return undefined;
  return ok ? 'accepted' : 'rejected';
}

/** A case whose diagnostics list no error pins that the grammar itself is accepted. */
function changeOfValidity({ runner }: CompiledGrammar, pinned: readonly Expectation[]): Outcome['became'] {
  const pinsAnError = pinned.some(({ body }) => body.some((line) => line.startsWith('error ')));
  return runner || pinsAnError ? undefined : 'rejected';
}

/** The sections that the case has, as far as they fit the verdict, and those that it then needs. */
function chooseSections(
  observed: Observed,
  pinned: readonly Heading[],
  became: Outcome['became'],
): readonly Heading[] {
  const { parse, grammar } = observed;
  if (!parse) return pinned;
  const dropped: Aspect[] = parse.unread ? [] : ['unread'];
  const added: Aspect[] = parse.unread ? ['unread'] : [];
  if (became === 'accepted') dropped.push('error', 'rejects');
  if (became === 'rejected') dropped.push('accepts', 'tree', 'ast', 'value');
  if (became && pins(pinned, 'accepts', 'rejects')) {
    added.unshift(parse.ok ? 'accepts' : 'rejects');
  } else if (became || pinned.length === 0) {
    if (parse.ok && parse.value !== undefined) added.unshift('value');
    if (parse.output !== '') added.unshift('output');
    added.unshift(!parse.ok ? 'error' : grammar.outline.jjtree ? 'ast' : 'tree');
  } else if (pinned.every(({ aspect }) => dropped.includes(aspect))) {
    added.unshift('accepts');
  }
  return [
    ...pinned.filter(({ aspect }) => !dropped.includes(aspect)),
    ...added.filter((aspect) => !pins(pinned, aspect)).map((aspect) => ({ aspect, flags: [] })),
  ];
}

function renderSection(observed: Observed, aspect: Aspect, flags: string[]): string[] {
  const { grammar, input, parse, tokens } = observed;
  const positions = flags.includes('positions');
  switch (aspect) {
    case 'accepts':
    case 'rejects':
      return [];
    case 'tree':
      return render.renderTree(parse?.tree, positions);
    case 'ast':
      return render.renderAst(parse?.ast ?? [], positions ? input : undefined);
    case 'tokens':
      return tokens ? render.renderTokens(tokens, positions) : [];
    case 'output':
      return render.renderOutput(parse?.output ?? '');
    case 'value':
      return render.renderValue(parse?.value);
    case 'unread':
      return parse?.unread ? render.renderUnread(input.slice(parse.unread.offset)) : [];
    case 'error':
      return parse?.error ? render.renderError(parse.error, flags.includes('expected')) : [];
    case 'diagnostics':
      return render.renderDiagnostics(grammar.text, grammar, positions);
  }
}

function compare(
  pinned: readonly Expectation[],
  actual: Expectation[],
  became: Outcome['became'],
  observed: Observed,
): Mismatch[] {
  const { parse } = observed;
  if (pinned.length === 0) return [{ message: 'Nothing is expected yet. --update records the result.' }];
  if (became === 'accepted') return [{ message: 'The input should be rejected, but is accepted.' }];
  if (parse?.error && became === 'rejected') {
    return [{ message: 'The input should be accepted, but is rejected.', error: parse.error }];
  }

  const mismatches: Mismatch[] = pinned.flatMap((expected): Mismatch[] => {
    const { aspect } = expected;
    const found = actual.find((it) => it.aspect === aspect);
    if (!found) return [{ aspect, message: 'No input is left unread.' }];
    if (haveSameBody(expected, found)) return [];
    const diff = (aspect === 'tree' || aspect === 'ast' ? diffTrees : diffLines)(expected.body, found.body);
    const first = findFirstDifference(expected, found, observed);
    // The section says nothing of an exception's class and stack trace.
    const error = aspect === 'error' && parse?.error?.exception ? parse.error : undefined;
    return [
      {
        aspect,
        message: `The section "${aspect}" differs.`,
        diff,
        ...(first && { first }),
        ...(error && { error }),
      },
    ];
  });
  if (parse?.unread && !pins(pinned, 'unread')) {
    const { line, column } = parse.unread;
    mismatches.push({
      message: `The parse ends at ${line}:${column}, before the input does. Read <EOF>, or pin this with "--- unread".`,
    });
  }
  return mismatches;
}
