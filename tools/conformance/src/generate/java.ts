// The Java in generated grammars. Every effect shows in the output or in a later decision.
import type { Dice } from './dice';
import type { Role } from './model';

export const LOCALS = ['Token t = token;', 'int v = 0;'];

export function parserMembers(modifier: string): string[] {
  return [
    'int count;',
    'boolean flag;',
    'void say(Object text) { System.out.print(text + " "); }',
    'boolean at(int index, int kind) { return getToken(index).kind == kind; }',
    'boolean ask(int id) { System.out.print("?" + id + getToken(1).image + " "); return (++count + id) % 4 != 0; }',
  ].map((member) => modifier + member);
}

export function tokenMembers(modifier: string, hasCommonAction: boolean): string[] {
  const common =
    'void CommonTokenAction(Token t) { System.out.print("c" + t.kind + "/" + curLexState + " "); }';
  return ['int seen;', ...(hasCommonAction ? [common] : [])].map((member) => modifier + member);
}

/** `kinds` are names of tokens. An impure condition prints or counts, so each time that it is asked shows. */
export function condition(dice: Dice, kinds: string[], impurity: number): string {
  const kind = dice.pick(kinds);
  if (dice.percent(impurity))
    return dice.pick([
      `ask(${dice.below(10)})`,
      `ask(${dice.below(10)})`,
      'count++ % 3 != 2',
      '(flag = !flag)',
    ]);
  return dice.pick([
    `getToken(1).kind != ${kind}`,
    `getToken(2).kind != ${kind}`,
    `getToken(1).kind == ${kind}`,
    `getToken(0).kind != ${kind}`,
    `!at(${dice.between(1, 3)}, ${kind})`,
    `getToken(1).image.length() < 2`,
    `token.kind != ${kind}`,
    `token.endColumn % 3 != 0`,
    'getToken(1) != token.next',
    'count % 2 == 0',
    'count < 3',
    '!flag',
    'true',
  ]);
}

export interface ActionPlace {
  returns: boolean;
  inLoop: boolean;
  inNode: boolean;
  jjtree: boolean;
  states: string[];
}

export function statement(dice: Dice, { returns, inLoop, inNode, jjtree, states }: ActionPlace): string {
  const id = dice.below(100);
  return dice.oneOf(
    [6, () => `say(${id});`],
    [5, () => dice.pick(['say(t.image);', 'say(token.image + "@" + token.beginColumn);', 'say("v" + v);'])],
    [
      2,
      () =>
        dice.pick([
          'say(getToken(1).kind);',
          'say(token.next == null);',
          'if (t.specialToken != null) say(t.specialToken.image);',
        ]),
    ],
    [6, () => dice.pick(['count++;', 'count++;', 'flag = !flag;', 'count = v;'])],
    [4, () => dice.pick([`v = v * 31 + ${id};`, 'v += t.kind;', 'v++;', `v = (v + count) / 2;`])],
    [1, () => `if (count % 4 == 3) return${returns ? ' v' : ''};`],
    [
      1,
      () =>
        `if (count == 2) throw new ${dice.pick(['ParseException', 'IllegalStateException'])}("thrown ${id}");`,
    ],
    [inLoop ? 2 : 0, () => `if (++count % 3 == 0) ${dice.pick(['break', 'continue'])};`],
    [inNode ? 3 : 0, () => 'say(jjtThis + ":" + jjtThis.jjtGetNumChildren());'],
    [jjtree ? 2 : 0, () => dice.pick(['say(jjtree.nodeArity());', 'say(jjtree.nodeCreated());'])],
    [states.length > 1 ? 2 : 0, () => `token_source.SwitchTo(${dice.pick(states)});`],
  );
}

export function handlers(dice: Dice): string[] {
  const recovery = dice.pick([
    '',
    'getNextToken();',
    'if (e.currentToken != null) say(e.currentToken.next.image);',
    'while (getToken(1).kind != EOF && getToken(1).image.length() != 1) getNextToken();',
    'if (flag) throw e;',
  ]);
  const caught = `catch (ParseException e) { say("caught"); ${recovery} }`;
  const cleanup = 'finally { say("finally"); }';
  return dice.pick([
    [caught],
    [caught],
    [caught, cleanup],
    [cleanup],
    [caught, 'catch (RuntimeException e) { say("runtime"); }'],
  ]);
}

/** A JAVACODE body that takes one token, or more. */
export function javacodeBody(dice: Dice): string[] {
  return dice.pick([
    ['say(getNextToken().image);'],
    ['if (getToken(1).kind == EOF) throw generateParseException();', 'getNextToken();'],
    ['do getNextToken(); while (token.image.length() > 1);'],
  ]);
}

export function lexicalAction(dice: Dice, role: Role, states: string[], kinds: string[]): string[] {
  const hasToken = role === 'TOKEN' || role === 'SPECIAL_TOKEN';
  const print = (text: string): string => `System.out.print(${text} + " ");`;
  return dice.several(1, 2, () =>
    dice.oneOf(
      [4, () => print('"[" + image + "]"')],
      [2, () => print('lengthOfMatch')],
      [2, () => print('"s" + curLexState + ":" + seen++')],
      [1, () => dice.pick(['image.append("+");', 'image.setLength(0);'])],
      [states.length > 1 ? 2 : 0, () => `if (++seen % 2 == 0) SwitchTo(${dice.pick(states)});`],
      [role === 'MORE' ? 0 : 1, () => 'if (lengthOfMatch > 1) input_stream.backup(1);'],
      [hasToken ? 2 : 0, () => print('matchedToken.image + matchedToken.endColumn')],
      [hasToken ? 1 : 0, () => 'matchedToken.image = image.toString() + seen;'],
      [
        role === 'TOKEN' && kinds.length > 0 ? 1 : 0,
        () => `if (++seen % 3 == 0) matchedToken.kind = ${dice.pick(kinds)};`,
      ],
    ),
  );
}
