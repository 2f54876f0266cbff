import { angled, type Code, commas, declaration, java, sequence, statement } from './code';
import { argument } from './conversions';
import { created } from './creation';
import {
  addConstructor,
  compactConstructor,
  constructors,
  givenFields,
  hidingFields,
  initialiser,
  newField,
  toStringMethod,
  writeField,
} from './fields';
import { jdkType } from './jdk';
import { literal } from './literals';
import { copyMethod, memberScope, newMethod, overrides, parameterList } from './methods';
import { hasOperators } from './operators';
import { functionalType, instantiate, typeVariable, usableClasses, withBound } from './pick-types';
import { attempt, capturing, newLocal, pickIfAny, type Scope } from './scope';
import { type Class, inherits, type Member, newClass, supertypes, type Type, typeOf } from './types';
import { constructorsOf } from './uses';

interface Placement {
  name: string;
  simpleName: string;
  modifiers: string;
  /** The list that makes it visible. */
  home: Class[];
  /** It sees the variables and the `this` of the code around it. */
  isInner?: boolean;
  outer?: Class;
}

export interface Declared {
  of: Class;
  code: Code;
  /** Its members, to which more may be added, and their scope. */
  body: Code[];
  scope: Scope;
}

function inside(outer: Scope, self: Class, isInner = false): Scope {
  const scope = isInner ? capturing(outer) : memberScope(capturing(outer), true);
  const variables = [...scope.variables, ...self.variables];
  return {
    ...scope,
    enclosing: [self, ...scope.enclosing],
    selves: [self, ...scope.selves],
    variables,
    depth: 2,
  };
}

function chooseSupers(scope: Scope, self: Class): void {
  const { dice } = scope;
  const open = usableClasses(scope).filter((it) => !it.isFinal && !scope.enclosing.includes(it));
  const classes = open.filter(
    (it) =>
      it.kind === 'class' && (!it.outer || it.outer === self.outer) && constructorsOf(scope, it).length > 0,
  );
  const base = self.kind === 'class' && dice.percent(75) ? pickIfAny(scope, classes) : undefined;
  if (base) self.supers.push(instantiate(scope, base));
  const interfaces = open.filter((it) => it.kind === 'interface').map((it) => instantiate(scope, it));
  if (self.kind !== 'interface' && dice.percent(15)) interfaces.push(functionalType(scope));
  if (self.kind === 'class' && dice.percent(30)) interfaces.push(jdkType('Cloneable'));
  if (['class', 'record'].includes(self.kind) && dice.percent(12))
    interfaces.push(typeOf(jdkType('Comparable').of!, [typeOf(self)]));
  for (const it of dice.shuffled(interfaces).slice(0, 2)) {
    const inherited = supertypes(typeOf(self));
    const names = [
      ...inherited.flatMap(({ of }) => of!.members.map(({ name }) => name)),
      ...(self.kind === 'enum' ? ['name'] : []),
    ];
    const isNew = ({ of }: Type): boolean => !inherited.some((other) => other.of === of);
    const clashes = supertypes(it).some((base) =>
      isNew(base) ? base.of!.members.some(({ name }) => names.includes(name)) : base.args.length > 0,
    );
    const isRelated = !isNew(it) || self.supers.some(({ of }) => inherits(it.of!, of!));
    if (!clashes && !isRelated && (self.kind !== 'interface' || !it.of!.isOpaque) && dice.percent(70))
      self.supers.push(it);
  }
}

function header(self: Class, { simpleName, modifiers }: Placement, given: Member[]): Code {
  const list = (word: string, types: Type[]): Code =>
    types.length > 0 ? { ...java` ${word} ${commas(types)}`, simplest: '' } : '';
  const extended = self.supers.filter((it) => self.kind === 'interface' || it.of!.kind === 'class');
  const supers = [
    list('extends', extended),
    list(
      'implements',
      self.supers.filter((it) => !extended.includes(it)),
    ),
  ];
  const parts =
    self.kind === 'record'
      ? java`(${parameterList(given.map(({ name, result }) => ({ name, type: result })))})`
      : '';
  const abstract = self.kind === 'class' && self.isAbstract ? 'abstract ' : '';
  return java`${modifiers}${abstract}${self.kind} ${simpleName}${angled(self.variables.map(withBound))}${parts}${supers}`;
}

function nestedClass(scope: Scope, isInner: boolean): Code {
  const {
    world,
    enclosing: [outer],
  } = scope;
  const simpleName = `Nested${world.next()}`;
  const placement = { name: `${outer.name}.${simpleName}`, simpleName, home: world.classes };
  const inner = { ...scope, nesting: 1 };
  if (!isInner) return declareClass(inner, { ...placement, modifiers: 'public static ' }).code;
  return declareClass(inner, { ...placement, modifiers: 'public ', isInner, outer }, 'class').code;
}

function someMembers(scope: Scope, count: number): Code[] {
  const { dice, enclosing } = scope;
  const [{ kind, isAbstract, name }] = enclosing;
  const hasState = Number(kind === 'class');
  // An enum's constructor may not read its static fields, and a local class keeps to its instances.
  const hasStatics = Number(kind !== 'enum' && name !== '' && !name.startsWith('Local'));
  const member = (): Code | undefined =>
    attempt(
      scope,
      [6, () => newMethod(scope)],
      [2 * hasStatics, () => newMethod(scope, { isStatic: true })],
      [isAbstract ? 4 : 0, () => newMethod(scope, { isAbstract })],
      [kind === 'interface' ? 1 : 0, () => newMethod(scope, { access: 'private' })],
      [4 * hasState, () => newField(scope, false)],
      [4 * hasStatics, () => newField(scope, true)],
      [hasState, () => initialiser(scope, false)],
      [kind === 'interface' ? 0 : hasStatics, () => initialiser(scope, true)],
      [enclosing.length === 1 && kind !== 'enum' ? 1 : 0, () => nestedClass(scope, false)],
    );
  return dice.several(count >> 1, count, member).filter((it) => it !== undefined);
}

function enumBody(scope: Scope, simpleName: string, given: Member[]): Code[] {
  const {
    dice,
    world,
    enclosing: [self],
  } = scope;
  const isAbstract = dice.percent(30);
  const methods = [
    ...overrides(scope, 40),
    ...someMembers(scope, 2),
    isAbstract ? newMethod(scope, { isAbstract }) : '',
  ];
  const still = { ...memberScope(scope, true), depth: 1, nesting: 0 };
  const names = ['A', 'B', 'values', 'toString', ...dice.several(3, 3, () => world.name('variable', 'K'))];
  const constants = dice.shuffled(names).slice(0, dice.between(2, 4));
  const written = constants.map((name) => {
    const args = given.map(({ result }) => (self.isQuiet ? literal(dice, result) : argument(still, result)));
    const hasBody = isAbstract || dice.percent(40);
    const body = hasBody
      ? java` {\n${overrides(anonymousScope({ ...still, nesting: 1 }, typeOf(self)), 70)}}`
      : '';
    return java`${name}(${commas(args)})${body},\n`;
  });
  const made = constructors(scope, simpleName, given);
  self.constants = constants;
  return [java`${written};\n`, ...given.map((it) => writeField(it)), ...made, ...methods];
}

function classBody(scope: Scope, simpleName: string, given: Member[]): Code[] {
  const { dice, enclosing } = scope;
  const [self] = enclosing;
  const isTop = enclosing.length === 1;
  if (self.kind === 'enum') return enumBody(scope, simpleName, given);
  if (self.isFunctional) return [newMethod(scope, { isAbstract: true })];
  const fields =
    self.kind === 'class'
      ? [
          ...hidingFields(scope),
          ...given.map((it) =>
            writeField(it, hasOperators(it.result) ? literal(dice, it.result) : undefined),
          ),
        ]
      : [];
  const body = [...fields, ...someMembers(scope, isTop ? 5 : 2), ...overrides(scope, 45)];
  if (self.kind === 'record') {
    if (dice.percent(40)) body.push(compactConstructor(scope, simpleName, given));
    addConstructor(
      scope,
      self,
      given.map((it) => it.result),
    );
  } else if (self.kind === 'class') {
    body.push(...constructors(scope, simpleName, given), toStringMethod(scope));
    if (dice.percent(15)) body.push(copyMethod(scope));
    if (isTop && self.variables.length === 0 && dice.percent(35))
      body.push(...dice.several(1, 2, () => nestedClass(scope, true)), newMethod(scope));
  }
  return body;
}

export function declareClass(outer: Scope, placement: Placement, wanted?: Class['kind']): Declared {
  const { dice, file } = outer;
  const { name, simpleName, home, isInner } = placement;
  const kind =
    wanted ??
    dice.pick(['class', 'class', 'class', 'class', 'interface', 'interface', 'enum', 'record'] as const);
  const isFunctional = kind === 'interface' && dice.percent(25);
  const self: Class = {
    kind,
    name,
    file,
    supers: [],
    members: [],
    isFunctional,
    outer: placement.outer,
    seesVariables: isInner && outer.variables.length > 0,
    variables:
      kind !== 'enum' && dice.percent(35)
        ? dice.several(1, dice.pick([1, 1, 2]), () => typeVariable(outer))
        : [],
    isAbstract: kind === 'interface' || (kind === 'class' && !isInner && dice.percent(20)),
    isFinal: kind === 'enum' || kind === 'record',
    isOpaque: isFunctional,
    isQuiet: kind === 'enum' && dice.percent(70),
  };
  const scope = inside(outer, self, isInner);
  if (!isFunctional && !self.isQuiet) chooseSupers(scope, self);
  home.push(self);
  const given = kind === 'interface' ? [] : givenFields(scope);
  const members = classBody(scope, simpleName, given);
  const body = [kind === 'enum' ? java`${members}` : sequence(members)];
  return {
    of: self,
    body,
    scope,
    code: declaration(java`${header(self, placement, given)} {\n${body}}`, simpleName),
  };
}

function anonymousScope(outer: Scope, base: Type): Scope {
  const self = newClass('', { supers: [base], file: outer.file });
  return {
    ...inside(outer, self, true),
    depth: Math.min(outer.depth, 1),
    nesting: Math.min(outer.nesting - 1, 1),
  };
}

export function writeAnonymousClass(outer: Scope, base: Type): Code {
  const scope = anonymousScope(outer, base);
  const isRich = scope.nesting >= 0 && scope.depth >= 0;
  const members = [...(isRich ? someMembers(scope, 1) : []), ...overrides(scope, isRich ? 35 : 0)];
  return java`{\n${members}${base.of!.kind === 'interface' ? toStringMethod(scope) : ''}}`;
}

/** A local class, and a variable that holds an instance. */
export function localClass(scope: Scope): Code {
  const name = `Local${scope.world.next()}`;
  const isInner = scope.dice.percent(80);
  const placement = { name, simpleName: name, modifiers: '', home: scope.localClasses, isInner };
  const { of, code } = declareClass({ ...scope, nesting: 1 }, placement, isInner ? 'class' : 'record');
  const local = newLocal(scope, instantiate(scope, of));
  const value = created(scope, local.type);
  scope.locals.push(local);
  return java`${code}${statement(java`${local.type} ${local.name} = ${value};`, local.name)}`;
}
