// Classes and their members, as Java's reflection sees them.
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { INT, type Type } from '../model/types';
import type { MemberKind, NamePattern } from '../support/reflection';
import { ANY_NAME } from './origins';

export const BITS = {
  ...{ public: 0x1, private: 0x2, protected: 0x4, static: 0x8, final: 0x10, synchronized: 0x20 },
  ...{ volatile: 0x40, transient: 0x80, varargs: 0x80, native: 0x100, interface: 0x200, abstract: 0x400 },
  ...{ synthetic: 0x1000, enum: 0x4000 },
} as const;

const ACCESS = BITS.public | BITS.private | BITS.protected;

/** The classes of our JDK that have all the public members of Java's. */
const WHOLE = new Set([
  ...['Object', 'Enum', 'Record', 'Cloneable', 'Comparable', 'Runnable', 'AutoCloseable'].map(
    (it) => `java.lang.${it}`,
  ),
  ...['java.io.Serializable', 'java.io.Closeable'],
]);

export interface Reflected {
  /** An enum's `$VALUES` is read by calling its `values`. */
  member: Field | Method;
  name: string;
  modifiers: number;
  type: Type;
  parameterTypes: readonly Type[];
}

function bitsOf(keywords: readonly string[]): number {
  return keywords.reduce(
    (bits, it) => bits | (Object.hasOwn(BITS, it) ? BITS[it as keyof typeof BITS] : 0),
    0,
  );
}

function when(condition: boolean | undefined, bits: number): number {
  return condition ? bits : 0;
}

/** What JavaCC writes is public unless it says otherwise. */
function withDefaultAccess(bits: number, isPublic: boolean): number {
  return bits | when(isPublic && (bits & ACCESS) === 0, BITS.public);
}

export function modifiersOfClass(type: JavaClass): number {
  const { form, modifiers, constants, name } = type.declaration;
  const isInInterface = type.outer?.isInterface === true && !type.enclosure.local;
  const isGenerated = type.unit.source.origin === 'javacc' || type.role === 'tokenManager';
  const hasAbstract = (): boolean => [...type.methods.values()].flat().some((it) => it.isAbstract);
  return (
    withDefaultAccess(bitsOf(modifiers.keywords), isInInterface || isGenerated) |
    when(isInInterface || (type.outer && form !== 'class'), BITS.static) |
    when(type.isInterface, BITS.interface | BITS.abstract) |
    when(form === 'record' || (type.isEnum && constants.every((it) => !it.body)), BITS.final) |
    when(type.isEnum, BITS.enum | when(type.isEnum && hasAbstract(), BITS.abstract)) |
    when(name === '' && type.superclass?.isEnum, BITS.enum | BITS.final)
  );
}

/** The library's own members hand out values of JavaScript's, so only those that a grammar can name are shown. */
function isShown({ unit, owner, name, isPrivate, modifiers: { keywords } }: Field | Method): boolean {
  if (!unit.isLibrary) return true;
  if (isPrivate || name.startsWith('jj_')) return false;
  if (unit.source.origin === 'javacc') return true;
  return (modifiersOfClass(owner) & BITS.public) !== 0 && (owner.isInterface || keywords.includes('public'));
}

/** With STATIC, JavaCC's members are static in Java. Here they belong to the parser that was made last. */
export function isOfSingleton(member: Field | Method): boolean {
  const isMethod = 'parameters' in member;
  const isJavaccs = member.unit.isLibrary || (isMethod && member.productionName !== undefined);
  return member.owner.isShared && isJavaccs && !member.isStatic && !(isMethod && member.isConstructor);
}

function declaredBitsOf(member: Field | Method, isGenerated = false): number {
  const { modifiers, owner, unit } = member;
  const bits =
    (bitsOf(modifiers.keywords) & ~when(unit.isLibrary, BITS.native)) |
    when(isOfSingleton(member), BITS.static);
  return withDefaultAccess(bits, isGenerated || owner.isInterface || unit.source.origin === 'javacc');
}

function fieldsOf(type: JavaClass): Reflected[] {
  const all = [...type.fields.values()].filter(isShown).map((member): Reflected => {
    const modifiers =
      declaredBitsOf(member) |
      when(type.isInterface, BITS.static | BITS.final) |
      when(member.ordinal !== undefined, BITS.enum) |
      when(type.declaration.form === 'record' && !member.isStatic, BITS.private);
    return { member, name: member.name, modifiers, type: member.type, parameterTypes: [] };
  });
  const synthetic = (member: Field | Method, name: string, bits: number, of: Type): void =>
    void all.push({
      member,
      name,
      modifiers: bits | BITS.final | BITS.synthetic,
      type: of,
      parameterTypes: [],
    });
  if (type.isLibrary) return all;
  const values = type.methods.get('values')?.find((it) => it.isValuesOfEnum);
  if (values) synthetic(values, '$VALUES', BITS.private | BITS.static, values.resultType);
  const depthOf = (it: JavaClass | undefined): number => (it?.isInner ? 1 + depthOf(it.outer) : 0);
  if (type.aroundField && !type.captures)
    synthetic(type.aroundField, `this$${depthOf(type.outer)}`, 0, type.aroundField.type);
  return all;
}

function methodsOf(type: JavaClass): Reflected[] {
  const all = [...type.methods.values()].flat().filter(isShown);
  return all.map((member) => {
    const isProduction = member.productionName !== undefined;
    const modifiers =
      declaredBitsOf(member, isProduction) |
      when(isProduction, BITS.final) |
      when(type.isInterface && member.isAbstract, BITS.abstract) |
      when(member.isVarargs, BITS.varargs);
    const { name, resultType, parameterTypes } = member;
    return { member, name, modifiers, type: resultType, parameterTypes };
  });
}

function constructorsOf(type: JavaClass): Reflected[] {
  if (type.captures || type.isForeign) return [];
  const before = type.isEnum
    ? [type.unit.table.string, INT]
    : type.aroundField
      ? [type.aroundField.type]
      : [];
  return type.constructors.filter(isShown).map((member) => {
    const isImplicit = member.declaration.start === type.declaration.start;
    const access = type.isEnum
      ? BITS.private
      : (isImplicit ? modifiersOfClass(type) : declaredBitsOf(member)) & ACCESS;
    const modifiers = access | when(member.isVarargs, BITS.varargs);
    const parameterTypes = [...before, ...member.parameterTypes];
    return { member, name: '<init>', modifiers, type: type.rawType, parameterTypes };
  });
}

export function membersOf(type: JavaClass, kind: MemberKind): Reflected[] {
  return { fields: fieldsOf, methods: methodsOf, constructors: constructorsOf }[kind](type);
}

/** Whether Java's own class may have further interfaces. */
export function isSketch(type: JavaClass): boolean {
  return type.unit.source.origin === 'jdk' && !WHOLE.has(type.qualifiedName);
}

/** The public members, and the others, that the class has in Java and `membersOf` does not give. */
export function gapsOf(type: JavaClass, kind: MemberKind): { omitted: NamePattern[]; hidden: NamePattern[] } {
  const { origin } = type.unit.source;
  if (origin === 'jdk') {
    const isBare = type.isInterface || (kind === 'fields' && !type.superclass);
    return { omitted: isSketch(type) ? [ANY_NAME] : [], hidden: isBare ? [] : [ANY_NAME] };
  }
  if (type.captures && kind !== 'methods')
    return {
      omitted: [],
      hidden:
        kind === 'fields'
          ? [
              ['val$', ''],
              ['this$', ''],
            ]
          : [ANY_NAME],
    };
  const hasState = type.fields.size > 0 && !type.isInterface;
  if (!type.role && !(origin === 'javacc' && hasState)) return { omitted: [], hidden: [] };
  // Ours are not quite JavaCC's own classes, whose members also depend on the options.
  return { omitted: [type.role && kind === 'constructors' ? ANY_NAME : ['jj_', '']], hidden: [ANY_NAME] };
}
