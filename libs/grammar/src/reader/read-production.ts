import { CLOSER_OF, type Cursor } from './cursor';
import { expectPartner, readCode } from './read-code';
import { readAnnotation, readBracedExpansion } from './read-expansion';

const ACCESS_MODIFIERS = ['public', 'protected', 'private'];
const TYPE_OPERATORS = ['readonly', 'keyof', 'typeof'];

export function readProduction(cursor: Cursor): void {
  const isJavacode = cursor.at('JAVACODE');
  const name = readProductionHead(cursor);
  if (isJavacode) return readCode(cursor, '{', 'to open the code');
  cursor.expect(':', `after the parameters of ${name}`);
  readCode(cursor, '{', 'to open the declarations');
  cursor.settle();
  readBracedExpansion(cursor, 'to open the expansion (a production has two blocks, as in ": {} { ... }")');
}

/** Reads up to the colon, and gives the production's name. */
export function readProductionHead(cursor: Cursor): string {
  const first = cursor.next;
  cursor.accept('JAVACODE');
  ACCESS_MODIFIERS.some((modifier) => cursor.accept(modifier));
  const type = { from: cursor.next.from, to: cursor.next.from };
  const hasType = passReturnType(cursor);
  type.to = Math.max(type.from, cursor.lastEnd);
  cursor.takeUpTo('type', type.to, type.from);
  if (cursor.at('(')) {
    const message = `A production starts with its result type: void ${cursor.source.writtenAt(type)}(...).`;
    cursor.fail({ from: first.from, to: cursor.next.from }, message);
  }
  const isNamed = hasType && cursor.after(cursor.next).text === '(';
  const name = cursor.name(isNamed ? 'production' : 'word', "the production's name", isNamed);
  if (!cursor.at('(')) cursor.failExpecting(`"(" after ${name}`);
  cursor.settle();
  readCode(cursor, '(');
  if (cursor.accept('throws')) {
    cursor.settle();
    do cursor.name('word', 'an exception class');
    while (cursor.accept(',') || cursor.accept('.'));
  }
  cursor.settle();
  readAnnotation(cursor);
  return name;
}

/** Moves over a type, and tells whether it is whole. */
function passReturnType(cursor: Cursor): boolean {
  const isTypeScript = cursor.source.language === 'typescript';
  let last = '';
  const pass = (lexeme = cursor.next): true => {
    last = lexeme.text;
    cursor.moveTo(lexeme.to);
    return true;
  };
  const passGroup = (): boolean => {
    const close = expectPartner(cursor, cursor.next);
    return close !== undefined && pass(close);
  };
  const refuse = (expected: string): false => {
    cursor.failExpecting(expected);
    return false;
  };
  const passOperand = (): boolean => {
    while (isTypeScript && TYPE_OPERATORS.includes(cursor.next.text)) pass();
    const { type, text } = cursor.next;
    if (isTypeScript && type === 'symbol' && CLOSER_OF[text]) return passGroup();
    if (type === 'name' || (isTypeScript && ['string', 'quoted', 'number'].includes(type))) return pass();
    return refuse('a production, JAVACODE or a block of tokens');
  };
  do {
    if (!passOperand()) return false;
    for (let depth = 0; depth > 0 || cursor.at('<') || cursor.at('[');) {
      if (cursor.at('[') || (isTypeScript && (cursor.at('{') || cursor.at('(')))) {
        if (!passGroup()) return false;
        continue;
      }
      if (cursor.isAtEnd || /^[(){}:;]$/.test(cursor.next.text)) return refuse('">"');
      if (cursor.at('<')) depth++;
      if (cursor.at('>') && last !== '=') depth--;
      pass();
    }
  } while ((cursor.at('.') || (isTypeScript && (cursor.at('|') || cursor.at('&')))) && pass());
  return true;
}
