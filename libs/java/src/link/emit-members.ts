import type { Initialiser, JavaClass } from '../model/java-class';
import { Field, type Method } from '../model/members';
import type { TypeScope } from '../model/type-scope';
import { type Type, VOID } from '../model/types';
import type { Program } from '../program';
import type { ExpressionOf, Placed, Statement } from '../syntax/ast';
import { bindCall, isValue, translateArguments } from '../translate/arguments';
import { checkcast } from '../translate/checkcast';
import { convert, translateAs } from '../translate/conversions';
import { initialise, translateNew } from '../translate/creation';
import { fillTemplate, unknownValue } from '../translate/lifting';
import { type Frame, Scope } from '../translate/scope';
import { translateBlock, translateBody } from '../translate/blocks';
import { asUntranslatable, braced, type Value } from '../translate/value';
import { fieldSlot, parameterSlot, resultSlot } from '../unknown/flow';

/** The scope of a method's body, with its parameters declared. A production is a method too. */
export function methodScope(program: Program, method: Method): { scope: Scope; parameters: string[] } {
  const { owner, isStatic, resultType } = method;
  const frame: Frame = {
    owner,
    isStatic,
    resultType,
    body: method.body,
    hoisted: [],
    leave(scope, valueOf) {
      if (!valueOf) return method.isConstructor ? 'return this;' : 'return;';
      const value = convert(
        scope,
        valueOf(resultType),
        resultType === VOID ? scope.unit.table.object : resultType,
      );
      scope.pass(value, [resultSlot(method)]);
      return `return ${value.code};`;
    },
  };
  const scope = new Scope(program, frame, method);
  const parameters = method.parameters.map(
    ({ name }, i) => scope.declare(name, method.parameterTypes[i], [parameterSlot(method, i)]).jsName,
  );
  return { scope, parameters };
}

/** The scope of code that stands in a class but in no method. */
export function classScope(
  program: Program,
  owner: JavaClass,
  isStatic: boolean,
  types: TypeScope = owner,
): Scope {
  return new Scope(program, { owner, isStatic, hoisted: [], leave: () => 'return;' }, types);
}

/** An expression with the declarations that it needs. */
export function selfContained(scope: Scope, translateIt: () => Value): Value {
  const { hoisted } = scope.frame;
  const before = hoisted.length;
  const value = translateIt();
  if (hoisted.length === before) return value;
  return {
    ...value,
    code: `(() => ${braced([...hoisted.splice(before), `return ${value.code};`])})()`,
    isLoose: false,
  };
}

export function emitMethod(program: Program, method: Method, name: string): string {
  const { scope, parameters } = methodScope(program, method);
  const statements = method.body?.statements ?? [];
  let lines: string[];
  if (method.template !== undefined) {
    const values = ['this', ...parameters].map((code) => ({ code, type: VOID, from: [] }));
    lines = [`return ${fillTemplate(scope, method.template, values, method.resultType).code};`];
  } else if (method.isConstructor) {
    const hasOuter = method.owner.isInner && !method.owner.enclosure.local;
    if (hasOuter) parameters.unshift('$outer');
    lines = [
      hasOuter ? `${program.linker.outerInstanceOf(method.owner, 'this')} = $outer;` : '',
      ...emitConstructor(scope, statements, method.declaration),
      'return this;',
    ];
  } else {
    lines = translateBlock(scope, statements);
  }
  return `${method.isStatic ? 'static ' : ''}${name}(${parameters.join(', ')}) ${braced(lines)}`;
}

/** Leads a call of `method` to an implementation of another name, and casts what that one takes at a narrower type. */
export function emitBridge(
  program: Program,
  holder: JavaClass,
  method: Method,
  implementation: Method,
): string {
  const scope = classScope(program, holder, false, implementation);
  const [called, actual] = [method, implementation].map((it) => program.names.ofMethod(it));
  const parameters = method.parameterTypes.map((type, i) => ({ code: `a${i}`, type, from: [] }));
  const args = parameters.map((it, i) => checkcast(scope, it, implementation.parameterTypes[i]).code);
  const target = holder.isForeign
    ? `${program.linker.classNamed(holder)}.prototype.${actual}.call(${['this', ...args].join(', ')})`
    : `this.${actual}(${args.join(', ')})`;
  return `${called}(${parameters.map((it) => it.code).join(', ')}) ${braced([`return ${target};`])}`;
}

function constructorCallIn(statement: Statement | undefined): ExpressionOf<'call'> | undefined {
  const call = statement?.kind === 'expression' ? statement.expression : undefined;
  return call?.kind === 'call' && (call.name === 'this' || call.name === 'super') ? call : undefined;
}

/** The call of another constructor with which each one begins, be it written or implied. */
function emitConstructorCall(scope: Scope, explicit: ExpressionOf<'call'> | undefined): string[] {
  const { owner } = scope.frame;
  const target: Type | undefined = explicit?.name === 'this' ? owner.ownType : owner.supertypes[0];
  const args = translateArguments(scope, explicit?.args ?? []);
  const constructors = target?.kind === 'class' ? target.class.constructors : [];
  const call =
    target && bindCall(scope, constructors, args, { receiver: { code: 'this', type: target, from: [] } });
  const outer = explicit?.target ? scope.translate(explicit.target) : undefined;
  let first = args.filter(isValue).map((it) => `${it.code};`);
  if (call)
    first =
      call.method.owner.supertypes.length === 0
        ? []
        : [`${initialise(scope, call, 'this', VOID, outer).code};`];
  else if (explicit && target?.kind === 'class' && !target.class.isOpen)
    scope.program.warn(scope, explicit, `${target.class.name} has no such constructor`);
  return first;
}

function emitConstructor(scope: Scope, statements: readonly Statement[], declaration: Placed): string[] {
  const { program, frame } = scope;
  const explicit = constructorCallIn(statements[0]);
  let first: string[] = [];
  try {
    first = emitConstructorCall(scope, explicit);
  } catch (thrown) {
    program.warn(scope, explicit ?? declaration, asUntranslatable(thrown).message);
  }
  const fields = explicit?.name === 'this' ? undefined : program.linker.fieldInitialiserOf(frame.owner);
  return [
    ...first,
    fields ? `this.${fields}();` : '',
    ...translateBlock(scope, statements.slice(explicit ? 1 : 0)),
  ];
}

/** The value that a field's declaration gives it. */
export function initialValueOf(program: Program, field: Field): Value | undefined {
  const { initialiser } = field.declaration;
  if (!initialiser) return undefined;
  const scope = classScope(program, field.owner, field.isStatic, field.owner.scopeIn(field.unit));
  const value = selfContained(scope, () => {
    if (field.ordinal === undefined || initialiser.kind !== 'new')
      return translateAs(scope, initialiser, field.type);
    const [naming] = scope.unit.table.jdk('java.lang.Enum').methods.get('jj_identify') ?? [];
    const identify = `.${program.linker.methodNamed(naming, 'exact')}(${program.quote(field.name)}, ${field.ordinal})`;
    try {
      return translateNew(scope, initialiser, undefined, identify);
    } catch (thrown) {
      program.warn(scope, initialiser, asUntranslatable(thrown).message);
      return unknownValue(scope, field.name);
    }
  });
  scope.pass(value, [fieldSlot(field)]);
  return value;
}

/** A constant's does not, as each use holds its value. */
function runs(program: Program, it: Initialiser): boolean {
  return (
    !(it instanceof Field) || (it.declaration.initialiser !== undefined && !program.linker.constantOf(it))
  );
}

export function hasInitialisers(program: Program, owner: JavaClass, isStatic: boolean): boolean {
  return owner.initialisers.some((it) => it.isStatic === isStatic && runs(program, it));
}

export function emitInitialisers(program: Program, owner: JavaClass, isStatic: boolean): string[] {
  const holder = isStatic ? program.linker.classNamed(owner) : 'this';
  const initialisers = owner.initialisers.filter((it) => it.isStatic === isStatic && runs(program, it));
  return initialisers.map((it) => {
    if (!(it instanceof Field))
      return translateBody(classScope(program, owner, isStatic, owner.scopeIn(it.unit)), it.body);
    const place = it.template?.replace('$0', holder) ?? `${holder}.${program.linker.fieldNamed(it)}`;
    return `${place} = ${initialValueOf(program, it)?.code};`;
  });
}
