import type { DecisionSite, TestSite } from '@jjlab/compiler';
import type { Step, StepOutcome } from '@jjlab/model';
import { NONE } from './events';
import { counted } from './places';
import type { Recording } from './recording';

const LONGEST_IMAGE = 200;

const ALWAYS: Record<NonNullable<TestSite['because']>, string> = {
  zero: 'LOOKAHEAD(0) tests nothing',
  empty: 'it can match nothing, so no token is tested',
  code: 'it starts with JAVACODE, so no token is tested',
};

const SCAN_ENDINGS: Partial<Record<StepOutcome, string>> = {
  passed: 'matches',
  failed: 'does not match',
  limit: 'matches up to the limit',
  threw: 'ends with an error',
};

export function describeStep(recording: Recording, event: number): Step {
  const { events, tokens, places, input } = recording;
  const type = events.type(event);
  const site = recording.site(event);
  const span = type === 'decision' ? site : recording.span(event);
  const token = type === 'call' ? NONE : events.token(event);
  return {
    index: event,
    depth: events.depth(event),
    type,
    outcome: events.outcome(event),
    text: textOf(recording, event),
    production: places.productionAt(span),
    grammar: places.stretch(span),
    source: places.source(span),
    consumedTo: tokens.end(events.consumed(event)),
    ...(token !== NONE && {
      token: {
        ...recording.tokenStretch(token),
        name: places.kind(tokens.kind(token)),
        image: tokens.image(token, input).slice(0, LONGEST_IMAGE),
      },
    }),
    ...(site.type === 'test' &&
      (type === 'test' || type === 'decision') && { test: site.test, alternative: site.alternative }),
    surprises: events.surprises(event),
  };
}

function textOf(recording: Recording, event: number): string {
  const { events, places } = recording;
  const site = recording.site(event);
  const outcome = events.outcome(event);
  const name = 'name' in site ? `${site.name}()` : places.source(site);
  const token = recording.tokenText(events.token(event));
  switch (events.type(event)) {
    case 'call':
      return name;
    case 'consume':
      return site.type === 'terminal' ? `Consume ${token}` : `Code consumes ${token}`;
    case 'action':
      return `Run ${name}`;
    case 'decision':
      return `${decisionText(recording, event)}${lookedText(recording, event)}`;
    case 'test':
      return testText(recording, event);
    case 'compare': {
      const wanted = site.type === 'terminal' ? places.kind(site.kind) : name;
      if (outcome === 'failed') return `${token} is not ${wanted}`;
      return `${token} matches${token.startsWith(wanted) ? '' : ` ${wanted}`}${outcome === 'limit' ? ', and the limit is reached' : ''}`;
    }
    case 'scan':
      return `Scan ${name}: ${SCAN_ENDINGS[outcome]}`;
    case 'ignore':
      return `${name} is ignored inside a scan; what it guards ${SCAN_ENDINGS[outcome]}`;
    case 'skip':
      return site.type === 'call'
        ? `${name} is JAVACODE, which a scan takes as matched`
        : `${name} is taken as matched, since JavaCC expects the limit to be reached before it`;
    case 'recall':
      return `${name} was scanned from here before, and the result is reused; JavaCC would scan it again`;
    case 'predicate':
      return `Predicate {${name}} ${outcome === 'threw' ? 'throws' : `is ${outcome === 'passed'}`}`;
    case 'peek':
      return `It looks at ${token}`;
    case 'assumption':
      return `Assumption: ${events.notes.get(event)?.message}`;
    case 'error':
      return `Error: ${events.notes.get(event)?.message ?? 'the code throws an exception'}`;
    case 'catch':
      return `Caught by ${name}`;
  }
}

export function decisionText(recording: Recording, event: number): string {
  const { form, testCount } = recording.span(event) as DecisionSite;
  const site = recording.site(event);
  const subject = { choice: 'Choice', option: 'Option', loop: 'Loop' }[form];
  if (recording.events.outcome(event) === 'threw') return `${subject} ends with an error`;
  if (site.type !== 'test')
    return `${subject} ${{ choice: 'has no alternative', option: 'is skipped', loop: 'ends' }[form]}`;
  const taken = {
    choice: `takes alternative ${site.alternative} of ${testCount}`,
    option: 'is entered',
    loop: 'goes on',
  };
  return `${subject} ${taken[form]}`;
}

function lookedText(recording: Recording, event: number): string {
  const { events } = recording;
  const depth = events.token(event) - events.consumed(event);
  if (depth <= 0) return '';
  return depth === 1
    ? ` at ${recording.tokenText(events.token(event))}`
    : `, ${counted(depth, 'token')} seen`;
}

function testText(recording: Recording, event: number): string {
  const { alternative, test, limit } = recording.site(event) as TestSite;
  const { form } = recording.places.decisionOf(recording.events.site(event));
  const amount = limit === undefined ? 'unlimited' : counted(limit, 'token');
  const syntactic = limit === undefined ? 'syntactic' : `syntactic, ${amount}`;
  const kind = { token: 'one token', tokens: amount, syntactic, semantic: 'semantic', always: 'always' }[
    test
  ];
  return `${form === 'choice' ? `Alternative ${alternative}` : 'Test'} (${kind}): ${reasonOf(recording, event)}`;
}

/** Why a test passed or failed. */
export function reasonOf(recording: Recording, event: number): string {
  const { events, places } = recording;
  const site = recording.site(event) as TestSite;
  const outcome = events.outcome(event);
  const token = events.token(event);
  if (outcome === 'threw') return 'an error ends the test';
  if (site.because) return ALWAYS[site.because];
  if (site.test === 'semantic') return `the predicate is ${outcome === 'passed'}`;
  if (site.kinds) {
    const found = recording.tokenText(token);
    return outcome === 'passed' ? `${found} can start it` : `${found} is not ${places.kinds(site.kinds)}`;
  }
  if (outcome === 'refused') return 'the scan passes, but the predicate is false';
  if (outcome === 'limit')
    return `the scan passes as its limit runs out at ${recording.tokenAt(token)}, with the rest unseen`;
  if (outcome === 'passed') return 'the scan matches';
  const wanted = mismatchesOf(recording, event).kinds;
  if (wanted.length > 0)
    return `the scan stops at ${recording.tokenAt(token)}, where it needs ${places.kinds(wanted)}`;
  return events.surprises(event).includes('predicate')
    ? 'a predicate in the scan is false'
    : 'the scan fails';
}

/** What a scan wanted in place of the furthest token that it saw, and the last comparison that said so. */
export function mismatchesOf(recording: Recording, test: number): { kinds: number[]; last: number } {
  const { events } = recording;
  const furthest = events.token(test);
  const kinds = new Set<number>();
  let last = test;
  for (let event = test + 1; event < events.end(test);) {
    if (events.token(event) < furthest) {
      event = events.end(event);
      continue;
    }
    const site = recording.site(event);
    if (site.type === 'terminal' && events.outcome(event) === 'failed') {
      kinds.add(site.kind);
      last = event;
    }
    event++;
  }
  return { kinds: [...kinds], last };
}
