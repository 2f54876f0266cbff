// Examples for problems other than conflicts.
import { describeKind, literalOf, type TokenKind } from '@jjlab/compiler';
import { type Expansion, inserting, note, partsOf, type Problem, type Production } from '@jjlab/grammar';
import type { Example, Fix } from '@jjlab/model';
import { derive } from '../derive/derivation';
import { Random } from '../random';
import { isAccepted, type Subject, type Trial } from '../subject';
import type { Lab } from './lab';
import { exampleOf, showInput } from './wording';

const TRIES = 6;
const TOKEN_EXAMPLES = 20;

/** Runs a few inputs that lead through an expansion, the shortest first, until `pick` makes something of one. */
export function through<Found>(
  subject: Subject,
  target: Expansion,
  pick: (trial: Trial, position: number) => Found | undefined,
  text?: string,
): Found | undefined {
  const entry = subject.startFor(target);
  for (let tries = 0; entry && tries < TRIES; tries++) {
    const random = tries > 0 ? new Random(tries) : undefined;
    const derivation = derive(subject.language, entry.routes.origin, {
      route: entry.routes.to(target, random),
      random,
      whims: tries,
    });
    derivation.target.text = text;
    const trial = subject.try(derivation, entry.start);
    const found = pick(trial, trial.stretches.find((it) => it.derivation === derivation.target)?.from ?? 0);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Adds an input that fails because another token takes this one's text: any of its texts, or the given one. */
export function showShadowed(lab: Lab, problem: Problem, token: TokenKind, text?: string): Problem {
  const { syntax } = lab.checked;
  const uses: Expansion[] = [];
  syntax.walkAll(
    (it, _, inLookahead) =>
      void (!inLookahead && it.type === 'terminal' && syntax.kindOf(it) === token.kind && uses.push(it)),
  );
  // JavaCC also warns of a token that loses only some of its texts.
  if (uses.length === 0 || (text === undefined && lab.plainSubject?.canOccur(token.kind) !== false))
    return problem;
  const pick = (trial: Trial, position: number): Example | undefined => {
    const { error } = trial.result;
    const isBlocked = (trial.turns.at(trial.agreed)?.position ?? position) < position;
    return error?.kind !== 'syntax' || isBlocked || error.offset < trial.offsets[position]
      ? undefined
      : exampleOf(trial, position);
  };
  const example = lab.find((subject) =>
    uses
      .slice(0, TRIES)
      .reduce<Example | undefined>((found, use) => found ?? through(subject, use, pick, text), undefined),
  );
  if (!example) return problem;
  const line = `The grammar allows ${showInput(example.input)} with ${describeKind(token)} in it, but the parser rejects it.`;
  return { ...problem, message: `${problem.message}\n${line}`, example };
}

/** Gives the unmatchable tokens their examples. Reserving a word is safe once an input is seen to need it. */
export function showUnmatchable(lab: Lab, problems: readonly Problem[]): Map<Problem, Problem> {
  const { kinds, uses } = lab.checked.syntax.tokens;
  const tokens = new Map<object | undefined, TokenKind>(kinds.map((it) => [it.span, it]));
  const read = new Set(uses.values());
  const better = new Map<Problem, Problem>();
  for (const problem of problems) {
    const token = problem.code === 'unmatchable-token' ? tokens.get(problem.span) : undefined;
    if (!token || !read.has(token)) continue;
    // Past so many, all the keywords evidently stand after the identifier.
    const isEvident = better.size >= TOKEN_EXAMPLES;
    const shown = isEvident ? problem : showShadowed(lab, problem, token, literalOf(token));
    const safe = literalOf(token) !== undefined && (isEvident || shown.example !== undefined);
    better.set(problem, { ...shown, fixes: shown.fixes?.map((fix) => ({ ...fix, safe })) });
  }
  return better;
}

/** For a start production that can end without reading <EOF>. */
export function findMissingEof(lab: Lab, start: Production): Problem[] {
  const { syntax, grammar } = lab.checked;
  const { expansion, name } = start;
  const readsEof = syntax.solve({ initial: false, opaque: false }, (it, reads) =>
    it.type === 'terminal' ? it.pattern.type === 'eof' : partsOf(it).some(reads),
  );
  if (!expansion || readsEof(expansion) || lab.source.settings?.repeat) return [];
  const problem = note(
    'missing-eof',
    name,
    `${name.text} does not read <EOF>, so the parser can stop early and leave the rest of the input unread.`,
  );
  const shown = lab.find((subject) =>
    through(subject, expansion, (trial) => {
      if (!isAccepted(trial.result)) return undefined;
      const strays = syntax.tokens.kinds.filter((it) => it.kind > 0 && it.role === 'TOKEN' && !it.isPrivate);
      for (const { kind } of strays.slice(0, TRIES)) {
        const { text, offsets } = subject.speller.spell([...trial.words, { kind }]);
        const { ok, unread } = subject.run(text).result;
        if (ok && unread) return { start: trial.start, input: text, offset: offsets[trial.words.length] };
      }
      return undefined;
    }),
  );
  let isCalled = false;
  syntax.walkAll((it) => (isCalled ||= it.type === 'call' && it.name.text === name.text));
  return [{ ...problem, example: shown, fixes: isCalled ? [] : endingWithEof(expansion, grammar.text) }];
}

/** It goes before the last actions, which may return. An alternative that returns by itself would never get there. */
function endingWithEof(body: Expansion, text: string): Fix[] {
  const units = body.type === 'sequence' ? body.units : [body];
  const next = units.at(units.findLastIndex(({ type }) => type !== 'action') + 1);
  const end = next ? text.slice(0, next.start).trimEnd().length : body.end;
  if (/\breturn\b/.test(text.slice(body.start, end))) return [];
  const edits =
    body.type === 'choice'
      ? [inserting(body.start, '( '), inserting(end, ' ) <EOF>')]
      : [inserting(end, ' <EOF>')];
  return [{ title: 'End it with <EOF>', edits, safe: false }];
}
