import { error } from '../diagnostic';
import { inserting } from '../edits';
import type { CatchClause, Code, Expansion, Lookahead, NodeAnnotation, Repetition, Sequence } from '../model';
import { attempt, CLOSER_OF, type Cursor } from './cursor';
import type { Lexeme } from './lexemes';
import { readTokenPattern, refuseBareRepetition } from './read-tokens';

const SEQUENCE_ENDS = new Set(['|', ')', ']', '}', ',', '']);

/** Reads an expansion and the bracket that closes `open`, which has been taken. */
export function readEnclosedExpansion(cursor: Cursor, open: Lexeme): Expansion {
  const expansion = readExpansion(cursor);
  const closer = CLOSER_OF[open.text] ?? '';
  if (!cursor.accept(closer)) cursor.failExpecting(`"${closer}"`, open);
  return expansion;
}

/** For an expansion that is no alternative, option or loop: a leading LOOKAHEAD has nothing to decide there. */
export function outsideChoice(expansion: Expansion): Expansion {
  if (expansion.type !== 'sequence' || !expansion.lookahead) return expansion;
  const { lookahead, ...sequence } = expansion;
  const guard: Expansion = { type: 'guard', lookahead, start: lookahead.start, end: lookahead.end };
  return { ...sequence, units: [guard, ...sequence.units] };
}

export function readAnnotation(cursor: Cursor): NodeAnnotation | undefined {
  const first = cursor.next;
  if (!cursor.accept('#')) return undefined;
  const name = cursor.name('the name of a node');
  while (cursor.accept('.')) {
    const part = cursor.name('the rest of the name');
    Object.assign(name, { text: `${name.text}.${part.text}`, end: part.end });
  }
  let rule: Code | undefined;
  let isGreaterThan = false;
  if (cursor.at('(')) {
    const open = cursor.take();
    const close = cursor.partnerOf(open);
    isGreaterThan = cursor.accept('>');
    if (cursor.next.from === close.from) cursor.failExpecting('a count or a condition');
    rule = cursor.codeBetween(cursor.next.from, close.from);
    cursor.moveTo(close.to);
  }
  const annotation = { name, rule, isGreaterThan, ...cursor.spanFrom(first) };
  cursor.annotations.push(annotation);
  return annotation;
}

function readExpansion(cursor: Cursor): Expansion {
  return cursor.nested(() => {
    const first = cursor.next;
    const alternatives = [readSequence(cursor)];
    while (cursor.accept('|')) alternatives.push(readSequence(cursor));
    return alternatives.length === 1
      ? alternatives[0]
      : { type: 'choice', alternatives, ...cursor.spanFrom(first) };
  });
}

function readSequence(cursor: Cursor): Sequence {
  const first = cursor.next;
  const lookahead = cursor.at('LOOKAHEAD') ? readLookahead(cursor) : undefined;
  if (SEQUENCE_ENDS.has(cursor.next.text))
    cursor.failExpecting('something to match (to match nothing, write {})');
  const units: Expansion[] = [];
  while (!SEQUENCE_ENDS.has(cursor.next.text)) {
    const start = cursor.next;
    const body = readUnit(cursor);
    const annotation = readAnnotation(cursor);
    units.push(annotation ? { type: 'node', body, annotation, ...cursor.spanFrom(start) } : body);
    refuseBareRepetition(cursor);
  }
  return { type: 'sequence', lookahead, units, ...cursor.spanFrom(first) };
}

function readLookahead(cursor: Cursor): Lookahead {
  const first = cursor.take();
  const open = cursor.expect('(', 'after LOOKAHEAD');
  if (cursor.at(')')) cursor.failExpecting('a number of tokens, an expansion or a condition');
  const amount = cursor.next.type === 'number' ? cursor.integer('a number of tokens') : undefined;
  if (amount !== undefined && !cursor.at(')')) cursor.expect(',', 'or ")" after the number of tokens');
  const expansion = cursor.at(')') || cursor.at('{') ? undefined : outsideChoice(readExpansion(cursor));
  if (expansion && !cursor.at(')')) cursor.expect(',', 'or ")" after the expansion');
  const isEmpty = cursor.at('{') && cursor.after(cursor.next).text === '}';
  const condition = cursor.at('{') ? cursor.bracketedCode('{', '') : undefined;
  if (!cursor.accept(')')) cursor.failExpecting('")" to end the LOOKAHEAD', open);
  return { amount, expansion, condition: isEmpty ? undefined : condition, ...cursor.spanFrom(first) };
}

function readUnit(cursor: Cursor): Expansion {
  const first = cursor.next;
  if (cursor.at('LOOKAHEAD'))
    return { type: 'guard', lookahead: readLookahead(cursor), ...cursor.spanFrom(first) };
  if (cursor.at('{'))
    return { type: 'action', code: cursor.bracketedCode('{', ''), ...cursor.spanFrom(first) };
  if (cursor.at('try')) return readTry(cursor);
  const target = readTarget(cursor);
  if (!target && (cursor.at('[') || cursor.at('('))) return readGroup(cursor);
  if (cursor.next.type === 'name') {
    const name = cursor.name('a production');
    skipTypeArguments(cursor);
    if (!cursor.at('('))
      cursor.fail(first, `Write ${name.text}() to call a production, or <${name.text}> for a token.`);
    return { type: 'call', name, args: cursor.bracketedCode('(', ''), target, ...cursor.spanFrom(first) };
  }
  if (!cursor.at('<') && !['string', 'quoted'].includes(cursor.next.type)) {
    cursor.failExpecting(target ? 'a token or a call to assign' : 'a token, a call, a group or an action');
  }
  const pattern = readTokenPattern(cursor);
  const field = cursor.accept('.') ? cursor.name('a field of the token') : undefined;
  return { type: 'terminal', pattern, target, field, ...cursor.spanFrom(first) };
}

function readGroup(cursor: Cursor): Expansion {
  const open = cursor.take();
  const body = readEnclosedExpansion(cursor, open);
  const operators: Repetition['operator'][] = ['?', '*', '+'];
  const operator = open.text === '[' ? '?' : operators.find((it) => cursor.accept(it));
  return operator ? { type: 'repetition', operator, body, ...cursor.spanFrom(open) } : outsideChoice(body);
}

function readTry(cursor: Cursor): Expansion {
  const first = cursor.take();
  const body = outsideChoice(readEnclosedExpansion(cursor, cursor.expect('{', 'after try')));
  const catches: CatchClause[] = [];
  for (let start = cursor.next; cursor.accept('catch'); start = cursor.next) {
    const parameter = cursor.bracketedCode('(', 'after catch');
    catches.push({
      parameter,
      body: cursor.bracketedCode('{', 'to open the handler'),
      ...cursor.spanFrom(start),
    });
  }
  const finalizer = cursor.accept('finally') ? cursor.bracketedCode('{', 'after finally') : undefined;
  if (catches.length === 0 && !finalizer) {
    const edit = inserting(cursor.spanFrom(first).end, ' finally {}');
    const fixes = [{ title: 'Add an empty finally', edits: [edit], safe: false }];
    cursor.problems.push({
      ...error('syntax', cursor.spanOf(first), 'This try needs a catch or a finally.'),
      fixes,
    });
  }
  return { type: 'try', body, catches, finalizer, ...cursor.spanFrom(first) };
}

/** Takes `target =` if that comes next. A target is any primary expression, such as `a.b[i + 1]` or `f().x`. */
function readTarget(cursor: Cursor): Code | undefined {
  const first = cursor.next;
  if (first.type !== 'name' && first.text !== '(') return undefined;
  let last = first;
  const broken = attempt(() => {
    if (first.text === '(') last = cursor.partnerOf(first);
    for (let next = cursor.after(last); ; next = cursor.after(last)) {
      if (next.text === '.' || next.text === '!') last = next;
      else if (last.text === '.' && next.type === 'name') last = next;
      else if (next.text === '[' || (next.text === '(' && last.type === 'name'))
        last = cursor.partnerOf(next);
      else break;
    }
  });
  const equals = cursor.after(last);
  if (broken || equals.text !== '=') return undefined;
  cursor.moveTo(equals.to);
  return cursor.codeBetween(first.from, last.to);
}

function skipTypeArguments(cursor: Cursor): void {
  let depth = 0;
  for (let next = cursor.next; depth > 0 || next.text === '<'; next = cursor.after(next)) {
    if (next.type !== 'name' && !/^[<>.,?[\]&|]$/.test(next.text)) return;
    if (next.text === '<') depth++;
    if (next.text === '>' && --depth === 0) return cursor.moveTo(next.to);
  }
}
