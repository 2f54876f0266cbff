import type {
  CatchClause,
  Code,
  Expansion,
  Grammar,
  Lookahead,
  NodeAnnotation,
  Production,
  Repetition,
  Sequence,
} from '../model';
import { readLexeme } from '../reader/lexemes';
import { Source } from '../reader/source';
import type { Group } from '../syntax/tree';
import { derivePattern } from './derive-tokens';
import { noCodeIn, Parts } from './parts';

const OPERATORS: readonly Repetition['operator'][] = ['?', '*', '+'];

/** Each annotation that is met joins `annotations`. */
type Context = Pick<Grammar, 'language' | 'annotations'>;

export function deriveProduction({ children, start, end, brokenAt }: Group, context: Context): Production {
  // A broken production has at least its name, and after that the bracket of its parameters.
  const parts = new Parts(children);
  const isSound = (): boolean => parts.next !== undefined && parts.start < (brokenAt ?? Infinity);
  while (!parts.atLeaf('type')) parts.advance();
  const returnType = parts.takeCode();
  const name = parts.takeName();
  const nothing = noCodeIn(parts.next as Group);
  const production: Production = {
    type: 'production',
    name,
    returnType,
    parameters: isSound() ? parts.takeCode() : nothing,
    code: nothing,
    start,
    end: brokenAt ? name.end : end,
  };
  if (isSound() && parts.accept('throws')) production.throws = true;
  while (isSound() && (parts.atLeaf('word') || parts.at(',') || parts.at('.'))) parts.advance();
  production.annotation = isSound() ? annotationOf(parts, context) : undefined;
  parts.accept(':');
  if (isSound()) production.code = parts.takeCode();
  if (isSound() && brokenAt) noteAnnotations(new Parts(parts.takeGroup().children, brokenAt), context);
  else if (isSound()) production.expansion = outsideChoice(expansionOf(parts.enter(), context));
  return production;
}

/** Of an expansion with a syntax error, the model has only the annotations before that. */
function noteAnnotations(parts: Parts, context: Context): void {
  while (parts.next) {
    if (parts.atGroup('expansion') || parts.atGroup('lookahead')) noteAnnotations(parts.enter(), context);
    else if (!annotationOf(parts, context)) parts.advance();
  }
}

function annotationOf(parts: Parts, context: Context): NodeAnnotation | undefined {
  const { start } = parts;
  if (!parts.accept('#')) return undefined;
  const name = parts.takeName();
  while (parts.accept('.'))
    Object.assign(name, { text: `${name.text}.${parts.takeLeaf().text}`, end: parts.end });
  const rule = parts.atGroup('code', '(')
    ? ruleOf(parts.takeCode(), context)
    : { rule: undefined, isGreaterThan: false };
  const annotation = { name, ...rule, start, end: parts.end };
  context.annotations.push(annotation);
  return annotation;
}

function ruleOf(
  { text, start, end }: Code,
  { language }: Context,
): Pick<NodeAnnotation, 'rule' | 'isGreaterThan'> {
  const source = new Source(text, language);
  const first = readLexeme(source.text, 0);
  const isGreaterThan = first.text === '>';
  const offset = source.offsetOf((isGreaterThan ? readLexeme(source.text, first.to) : first).from);
  return { rule: { start: start + offset, end, text: text.slice(offset) }, isGreaterThan };
}

/** For an expansion that is no alternative, option or loop: a leading LOOKAHEAD has nothing to decide there. */
function outsideChoice(expansion: Expansion): Expansion {
  if (expansion.type !== 'sequence' || !expansion.lookahead) return expansion;
  const { lookahead, ...sequence } = expansion;
  const guard: Expansion = { type: 'guard', lookahead, start: lookahead.start, end: lookahead.end };
  return { ...sequence, units: [guard, ...sequence.units] };
}

function expansionOf(parts: Parts, context: Context): Expansion {
  const { start } = parts;
  const alternatives = [sequenceOf(parts, context)];
  while (parts.accept('|')) alternatives.push(sequenceOf(parts, context));
  return alternatives.length === 1
    ? alternatives[0]
    : { type: 'choice', alternatives, start, end: parts.end };
}

function sequenceOf(parts: Parts, context: Context): Sequence {
  const { start } = parts;
  const lookahead = lookaheadOf(parts, context);
  const units: Expansion[] = [];
  while (parts.next && !parts.at('|') && !parts.at(',')) {
    const { start } = parts;
    const body = unitOf(parts, context);
    const annotation = annotationOf(parts, context);
    units.push(annotation ? { type: 'node', body, annotation, start, end: parts.end } : body);
  }
  return { type: 'sequence', lookahead, units, start, end: parts.end };
}

function lookaheadOf(outer: Parts, context: Context): Lookahead | undefined {
  const { start } = outer;
  if (!outer.accept('LOOKAHEAD')) return undefined;
  const parts = outer.enter();
  const amount = parts.atLeaf('number') ? Number(parts.takeLeaf().text) : undefined;
  parts.accept(',');
  const expansion =
    parts.next && !parts.atGroup('code') ? outsideChoice(expansionOf(parts, context)) : undefined;
  parts.accept(',');
  const code = parts.next && parts.takeCode();
  const isEmpty = !code || readLexeme(new Source(code.text, context.language).text, 0).type === 'end';
  return { amount, expansion, condition: isEmpty ? undefined : code, start, end: outer.end };
}

function unitOf(parts: Parts, context: Context): Expansion {
  const { start } = parts;
  const lookahead = lookaheadOf(parts, context);
  if (lookahead) return { type: 'guard', lookahead, start, end: parts.end };
  if (parts.atGroup('code')) return { type: 'action', code: parts.takeCode(), start, end: parts.end };
  if (parts.at('try')) return tryOf(parts, context);
  if (parts.atGroup('expansion')) {
    const isOption = parts.atGroup('expansion', '[');
    const body = expansionOf(parts.enter(), context);
    const operator = isOption ? '?' : OPERATORS.find((it) => parts.accept(it));
    return operator ? { type: 'repetition', operator, body, start, end: parts.end } : outsideChoice(body);
  }
  const target = parts.atLeaf('code') ? parts.takeCode() : undefined;
  parts.accept('=');
  if (parts.atLeaf('production')) {
    const name = parts.takeName();
    if (parts.atLeaf('type')) parts.advance();
    return { type: 'call', name, args: parts.takeCode(), target, start, end: parts.end };
  }
  const pattern = derivePattern(parts);
  const field = parts.accept('.') ? parts.takeName() : undefined;
  return { type: 'terminal', pattern, target, field, start, end: parts.end };
}

function tryOf(parts: Parts, context: Context): Expansion {
  const { start } = parts.takeLeaf();
  const body = outsideChoice(expansionOf(parts.enter(), context));
  const catches: CatchClause[] = [];
  while (parts.at('catch')) {
    const { start } = parts.takeLeaf();
    catches.push({ parameter: parts.takeCode(), body: parts.takeCode(), start, end: parts.end });
  }
  const finalizer = parts.accept('finally') ? parts.takeCode() : undefined;
  return { type: 'try', body, catches, finalizer, start, end: parts.end };
}
