import type { Code, Production } from '../model';
import { CLOSER_OF, type Cursor } from './cursor';
import { outsideChoice, readAnnotation, readEnclosedExpansion } from './read-expansion';

const ACCESS_MODIFIERS = ['public', 'protected', 'private'];
const TYPE_OPERATORS = ['readonly', 'keyof', 'typeof'];

/** Reads up to the parameters. The caller keeps the production even if the rest then fails. */
export function readProductionHead(cursor: Cursor): Production {
  const first = cursor.next;
  cursor.accept('JAVACODE');
  ACCESS_MODIFIERS.some((modifier) => cursor.accept(modifier));
  const returnType = readReturnType(cursor);
  if (cursor.at('(')) {
    const message = `A production starts with its result type: void ${returnType.text}(...).`;
    cursor.fail({ from: first.from, to: cursor.next.from }, message);
  }
  const name = cursor.name("the production's name");
  if (!cursor.at('(')) cursor.failExpecting(`"(" after ${name.text}`);
  const nothing = cursor.codeBetween(cursor.next.to, cursor.next.to);
  return {
    type: 'production',
    name,
    returnType,
    parameters: nothing,
    code: nothing,
    ...cursor.spanFrom(first),
  };
}

/** The parameters, `throws` and the node annotation. */
export function readProductionSignature(cursor: Cursor, production: Production): void {
  production.parameters = cursor.bracketedCode('(', 'before the parameters');
  if (cursor.accept('throws')) {
    production.throws = true;
    do cursor.name('an exception class');
    while (cursor.accept(',') || cursor.accept('.'));
  }
  production.annotation = readAnnotation(cursor);
}

export function readProductionBody(cursor: Cursor, production: Production, isJavacode: boolean): void {
  const first = cursor.next;
  if (!isJavacode) cursor.expect(':', `after the parameters of ${production.name.text}`);
  production.code = cursor.bracketedCode('{', isJavacode ? 'to open the code' : 'to open the declarations');
  if (!isJavacode) {
    const open = cursor.expect(
      '{',
      'to open the expansion (a production has two blocks, as in ": {} { ... }")',
    );
    production.expansion = outsideChoice(readEnclosedExpansion(cursor, open));
  }
  production.end = cursor.spanFrom(first).end;
}

function readReturnType(cursor: Cursor): Code {
  const first = cursor.next;
  const isTypeScript = cursor.language === 'typescript';
  let last = first;
  const takeGroup = (): void => {
    last = cursor.partnerOf(cursor.next);
    cursor.moveTo(last.to);
  };
  do {
    while (isTypeScript && TYPE_OPERATORS.includes(cursor.next.text)) cursor.take();
    const isLiteral = ['string', 'quoted', 'number'].includes(cursor.next.type);
    if (isTypeScript && cursor.next.type === 'symbol' && CLOSER_OF[cursor.next.text]) takeGroup();
    else if (cursor.next.type === 'name' || (isTypeScript && isLiteral)) last = cursor.take();
    else cursor.failExpecting('a production, JAVACODE or a block of tokens');
    for (let depth = 0; depth > 0 || cursor.at('<') || cursor.at('[');) {
      if (cursor.at('[') || (isTypeScript && (cursor.at('{') || cursor.at('(')))) {
        takeGroup();
        continue;
      }
      if (cursor.next.type === 'end' || /^[(){}:;]$/.test(cursor.next.text)) cursor.failExpecting('">"');
      if (cursor.at('<')) depth++;
      if (cursor.at('>') && last.text !== '=') depth--;
      last = cursor.take();
    }
  } while (cursor.accept('.') || (isTypeScript && (cursor.accept('|') || cursor.accept('&'))));
  return cursor.codeBetween(first.from, last.to);
}
