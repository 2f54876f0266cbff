import { Dice } from '../../generate/dice';
import { declareClass, type Declared, writeAnonymousClass } from './classes';
import { type Code, declaration, java, sequence, type SourceFile, statement } from './code';
import { exceptionClass, guarded } from './exceptions';
import { writeExact } from './expressions';
import { initialiser } from './fields';
import { STRING } from './jdk';
import { logFile } from './log';
import { write } from './members';
import { overloadedClass } from './overloads';
import { instantiate, subtypeOf } from './pick-types';
import { qualifiedName } from './print';
import { classNames } from './probes';
import { pureClass } from './pure-classes';
import { report, reportStatement } from './report';
import { block, exact, fileScope, newLocal, type Scope, withLocals, World, type Writer } from './scope';
import { writeBlock, writeEffect } from './statements';
import { type Class, newClass, VOID } from './types';
import { canUse, usesOn } from './uses';

export interface Sample {
  files: SourceFile[];
  /** Those whose code has no effects. */
  pure: SourceFile[];
}

const WRITER: Writer = {
  exact: writeExact,
  effect: writeEffect,
  block: writeBlock,
  anonymousClass: writeAnonymousClass,
};

const IMPORTS = ['none', 'single', 'single', 'static', 'package'] as const;

type Maker = (scope: Scope, name: string, simpleName: string) => Code;

/** Makes an instance, and uses its members. */
function exercise(outer: Scope, of: Class): Code {
  const { dice } = outer;
  const local = newLocal(outer, instantiate(outer, of));
  const value = exact({ ...outer, depth: 0 }, subtypeOf(outer, local.type));
  const scope = { ...withLocals(outer, local), depth: 1, nesting: 1 };
  const uses = dice.shuffled(usesOn(local.type, local.name).filter((it) => canUse(scope, it.member)));
  const calls = uses.slice(0, 5).map((use) => {
    const call = reportStatement(scope, write({ ...scope, spent: { cost: 0 } }, use));
    return use.member.kind === 'field' ? call : guarded(scope, call);
  });
  return java`${local.type} ${local.name} = ${value};\n${sequence(calls, 'statement')}`;
}

function mainClass(file: Scope, size: number): Code {
  const { dice, world } = file;
  const self = newClass('Main', { file: file.file });
  const fresh = (): Scope => ({ ...file, enclosing: [self], spent: { cost: 0 }, result: VOID });
  const overloaded = world.overloads.flatMap((call) => call({ ...fresh(), depth: 0 }) ?? []);
  const bodies = dice.shuffled([
    ...world.classes.map((it) => exercise(fresh(), it)),
    ...overloaded.map((code) => java`${report(file, { code, type: STRING })};\n`),
    ...dice.several(size, size, () => block(fresh(), undefined, 6)),
  ]);
  const steps = bodies.map((body, i) => declaration(java`static void step${i}() {\n${body}}`, `step${i}`));
  const calls = bodies.map((_, i) => guarded(file, statement(`step${i}();`)));
  if (!world.isTame && dice.percent(15)) calls.push(statement(`step${dice.below(bodies.length)}();`));
  return java`public class Main {\npublic static void main(String[] args) {\n${sequence(calls, 'statement')}}\n${steps}}`;
}

/** A seed always gives the same program. A tame one is not meant to throw, and has pure classes. */
export function generate(seed: number, isTame = false): Sample {
  const dice = new Dice(`program ${seed}`);
  const world = new World(WRITER, dice, isTame);
  const size = dice.pick([1, 1, 2, 2, 3]);
  const declared: Declared[] = [];
  const ordinary: Maker = (scope, name, simpleName) => {
    declared.push(
      declareClass({ ...scope, nesting: 2 }, { name, simpleName, modifiers: 'public ', home: world.classes }),
    );
    return declared.at(-1)!.code;
  };
  const named: Maker = (scope, name, simpleName) => {
    world.overloads.push(({ file }) =>
      file.packageName ? undefined : `(new ${name}() == null ? "" : "named")`,
    );
    return java`public class ${simpleName} {\n${classNames(scope)}}`;
  };
  const makers = [
    ...(isTame ? [pureClass, pureClass] : dice.several(0, 2, () => exceptionClass)),
    ...dice.shuffled([
      ...dice.several(size, size + 1, () => ordinary),
      ...(dice.percent(50) ? [overloadedClass] : []),
      ...(dice.percent(10) ? [named] : []),
    ]),
  ];

  // Classes in packages come first, since they cannot use the others.
  const inPackages = dice.between(0, makers.length);
  const files: SourceFile[] = [];
  for (const [i, make] of makers.entries()) {
    const packageName = i < inPackages ? dice.pick(['pa', 'pa', 'pb', 'js.in']) : '';
    const isFree = ({ name }: SourceFile): boolean =>
      !files.some((it) => it.name === name && it.packageName === packageName);
    const namesake = dice.percent(15) ? files.find(isFree) : undefined;
    const name = namesake?.name ?? world.name('class', 'C');
    const code = make(fileScope(world, packageName), qualifiedName({ packageName, name }), name);
    files.push({ packageName, name, code: declaration(code, name), imports: dice.pick(IMPORTS) });
  }
  // These see the later classes too, which makes cycles of initialisation.
  for (const { of, body, scope } of declared)
    if (of.kind === 'class' && dice.percent(35)) body.push(initialiser(scope, true));

  const main = {
    packageName: '',
    name: 'Main',
    code: mainClass(fileScope(world, ''), size),
    imports: dice.pick(IMPORTS),
  };
  return { files: [logFile(), ...files, main], pure: isTame ? files.slice(0, 2) : [] };
}
