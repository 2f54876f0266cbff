// Answers "why?" for an error, a node or a token, with the few steps that matter.
import type { DecisionSite, TestSite } from '@jjlab/compiler';
import type { Extent, Finding } from '@jjlab/model';
import { decisionText, describeStep, mismatchesOf, reasonOf } from './describe-step';
import { NONE } from './events';
import { counted } from './places';
import type { Recording } from './recording';

const MOST_DECISIONS = 4;
const MOST_SURPRISES = 2;

function finding(recording: Recording, event: number, title: string, text: string): Finding {
  return {
    title,
    text,
    step: describeStep(recording, event),
    isSurprise: recording.events.isSurprising(event),
  };
}

function findLast(from: number, until: number, passes: (event: number) => boolean): number {
  for (let event = until - 1; event >= from; event--) if (passes(event)) return event;
  return NONE;
}

/** The most telling finding comes first. There is none if the error lies outside the recorded steps. */
export function explainFailure(recording: Recording): Finding[] {
  const { events, result } = recording;
  if (!result.error || recording.cutAt) return [];
  const error = findLast(0, events.size, (event) => events.type(event) === 'error');
  if (error === NONE) return [];
  const scan = result.error.kind === 'syntax' ? furthestScan(recording, error) : NONE;
  const stop = finding(recording, error, 'Where the parser stopped', stopText(recording, error));
  if (scan === NONE) return [stop, ...reasonsFor(recording, error, MOST_DECISIONS)];

  const decision = events.parent(scan);
  const { last } = mismatchesOf(recording, scan);
  const matched = events.token(scan) - events.consumed(scan) - 1;
  const { lookahead } = recording.site(scan) as TestSite;
  const subject = recording.places.source(lookahead ?? recording.site(scan));
  const furthest =
    `In ${recording.places.productionAt(recording.span(scan))}, ${subject} matches ${counted(matched, 'token')} ` +
    `from ${recording.tokenAt(events.consumed(scan) + 1)}. Then ${reasonOf(recording, scan)}.`;
  const turn = `${summaryOf(recording, decision)} A failed scan is no error, so the parser fails in another place.`;
  // Backing out cannot have made the scan fail. What it took just before it failed is likely to have.
  const surprises = surprisesIn(recording, scan, last).filter(({ step }) => step.outcome !== 'failed');
  const isNear = ({ step }: Finding): boolean => events.token(step.index) >= events.token(scan) - 1;
  return [
    ...surprises.filter(isNear),
    finding(recording, last, 'The scan that got furthest', furthest),
    finding(recording, decision, 'The decision that went wrong', turn),
    ...surprises.filter((it) => !isNear(it)),
    stop,
  ];
}

/** Of the failed scans that matched something and saw the offending token, the first that saw most. */
function furthestScan({ events }: Recording, error: number): number {
  let best = NONE;
  let reach = events.token(error);
  for (let event = error; event >= 0; event--) {
    const token = events.token(event);
    if (token < reach || events.type(event) !== 'test' || token <= events.consumed(event) + 1) continue;
    if (!['failed', 'refused'].includes(events.outcome(event))) continue;
    best = event;
    reach = token;
  }
  return best;
}

function stopText(recording: Recording, error: number): string {
  const { places, events, result } = recording;
  const site = recording.site(error);
  const production = places.productionAt(site);
  const found = recording.tokenAt(events.token(error));
  if (result.error?.kind !== 'syntax') return `In ${production}: ${result.error?.message}`;
  if (site.type === 'terminal') return `${production} needs ${places.kind(site.kind)}, and finds ${found}.`;
  if (site.type === 'decision') return `No alternative of a choice in ${production} fits ${found}.`;
  if (site.type === 'condition') return `The predicate {${places.source(site)}} in ${production} is false.`;
  return `In ${production}: ${result.error.message}`;
}

/** The last surprises of a test before the event `until`, which are the likeliest to have led to it. */
function surprisesIn(recording: Recording, test: number, until: number): Finding[] {
  const { events, places } = recording;
  const found = new Map<number, Finding>();
  for (let event = until; event > test && found.size < MOST_SURPRISES; event--) {
    const site = events.site(event);
    if (!events.isSurprising(event) || found.has(site)) continue;
    const { type, text, production, source } = describeStep(recording, event);
    if (type !== 'ignore') {
      found.set(
        site,
        finding(recording, event, type === 'skip' ? 'The scan left a part out' : 'An assumption', text),
      );
      continue;
    }
    const course =
      events.outcome(event) === 'failed'
        ? 'It backed out of what the LOOKAHEAD guards, where the parser would have stayed.'
        : 'It took what the LOOKAHEAD guards because that matched, and never came back to try another way.';
    const outer = places.productionAt(recording.span(test));
    const told = `${source} in ${production} was ignored during the scan from ${outer}, as in JavaCC. ${course}`;
    found.set(site, finding(recording, event, 'A nested LOOKAHEAD was ignored', told));
  }
  return [...found.values()];
}

function summaryOf(recording: Recording, decision: number): string {
  const { events, places } = recording;
  const tests = [...events.children(decision)].filter((it) => events.type(it) === 'test');
  const taken = events.outcome(decision) === 'passed' ? tests.at(-1) : undefined;
  const text = decisionText(recording, decision).toLowerCase();
  const reason = taken === undefined ? '' : `: ${reasonOf(recording, taken)}`;
  return `In ${places.productionAt(recording.span(decision))}, the ${text}${reason}.`;
}

/** The decisions that entered the parts of the grammar in which an event lies, from the inside out. */
function* decisionsBehind(recording: Recording, event: number): Generator<number> {
  const { events } = recording;
  for (const inner of events.path(event)) {
    const { start, end } = recording.span(inner);
    const seen = new Set<DecisionSite>();
    for (let it = events.previousSibling(inner); it !== NONE; it = events.previousSibling(it)) {
      if (events.type(it) !== 'decision') continue;
      // Only the latest time counts that a decision was reached.
      const decision = recording.span(it) as DecisionSite;
      if (seen.has(decision)) continue;
      seen.add(decision);
      const taken = recording.site(it);
      if (taken.type === 'test' && taken.start <= start && end <= taken.end) yield it;
    }
  }
}

function reasonsFor(recording: Recording, event: number, most: number): Finding[] {
  const { events } = recording;
  const findings: Finding[] = [];
  let count = 0;
  for (const decision of decisionsBehind(recording, event)) {
    const title = count === 0 ? 'The decision that led here' : 'Before that';
    const found = finding(recording, decision, title, summaryOf(recording, decision));
    findings.push({ ...found, isSurprise: found.step.surprises.some((it) => it !== 'ignored-lookahead') });
    if (count === 0) findings.push(...surprisesIn(recording, decision, events.end(decision) - 1));
    if (++count === most) break;
  }
  return findings;
}

/** With a name it looks for that call, and otherwise, or if there is none, for the token at the offset. */
export function explainNode(recording: Recording, { offset, length }: Extent, name?: string): Finding[] {
  const { events, tokens, places } = recording;
  const isTheCall = (event: number): boolean => {
    if (events.type(event) !== 'call' || (recording.site(event) as { name?: string }).name !== name)
      return false;
    const [before, last] = [events.consumed(event), events.token(event)];
    if (last === NONE) return length === 0 && tokens.end(before) === offset;
    return tokens.start(before + 1) === offset && tokens.end(last) === offset + length;
  };
  const isTheToken = (event: number): boolean =>
    events.type(event) === 'consume' && tokens.start(events.token(event)) === offset;
  let event = name === undefined ? NONE : findLast(0, events.size, isTheCall);
  if (event === NONE) event = findLast(0, events.size, isTheToken);
  if (event === NONE) return [];

  const reasons = reasonsFor(recording, event, MOST_DECISIONS);
  const site = recording.site(event);
  const production = places.productionAt(site);
  let text = `${production} consumes ${recording.tokenAt(events.token(event))}.`;
  if (events.type(event) === 'call') {
    const caller = events.parent(event) === NONE ? 'The parse starts with' : 'Code calls';
    text = `${site.type === 'call' ? `${production} calls` : caller} ${describeStep(recording, event).text}.`;
  }
  if (reasons.length === 0 && recording.from === 0) text += ' No decision leads to it.';
  return [...reasons.slice(0, 1), finding(recording, event, 'The step itself', text), ...reasons.slice(1)];
}
