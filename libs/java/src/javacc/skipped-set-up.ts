// Where the host makes the parser, its `main` and its own constructors do not run. This finds those that matter.
import type { Remedy } from '@jjlab/model';
import { declaredEffectsOf, isDeclared, operandsOf } from '../analyse/declared-effects';
import { binaryNameOf } from '../model/binary-name';
import type { Field, Method } from '../model/members';
import { nameOfType, VOID } from '../model/types';
import type { Expr, ExprOf, MissingMember, Node, Site } from '../tree/tree';
import { childrenOf } from '../tree/walk';
import type { Program } from './program';
import { mainOf } from './launch-setting';

/** So many methods are followed from each start. */
const MOST_METHODS = 200;

export interface SkippedSetUp {
  member: MissingMember;
  site: Site;
}

function isDefault(value: Expr): boolean {
  return (
    value.kind === 'null' || (value.kind === 'constant' && typeof value.value !== 'string' && !value.value)
  );
}

/** The names of what the method sets up for the parse, before it calls a production. */
function setUpBy({ classes, reach, resolver, context: { host } }: Program, start: Method): string[] {
  const names = new Set<string>();
  const followed = new Set([start]);
  const given = Object.keys(host.fields ?? {}).map((it) => it.slice(it.lastIndexOf('.') + 1).trim());
  const note = (field: Field): void => {
    const outlives =
      field.isStatic || [classes.parser, classes.tokenManager].some((it) => it.ancestors.has(field.owner));
    if (outlives && !field.unit.isLibrary && reach.fields.has(field) && !given.includes(field.name))
      names.add(field.name);
  };
  const noteCall = (call: ExprOf<'call'>): void => {
    const { method } = call;
    const setting = method.annotation('Setting') as 'lexicalState' | 'stream' | undefined;
    if (setting && host[setting] === undefined)
      names.add(setting === 'stream' ? 'the stream' : 'the lexical state');
    for (const index of isDeclared(method) ? declaredEffectsOf(method).changes : []) {
      const operand = operandsOf(call)[index];
      if (operand?.kind === 'field') note(operand.field);
    }
  };
  /** True once the parse has begun. */
  const visit = (node: Node): boolean => {
    if (node.kind === 'lambda') return false;
    if (childrenOf(node).some(visit)) return true;
    if (node.kind === 'assign') {
      const { target, value } = node;
      if (target.kind === 'element' && target.array.kind === 'field') note(target.array.field);
      if (target.kind === 'field' && (target.field.declaration.initialiser || !isDefault(value)))
        note(target.field);
    }
    if (node.kind !== 'call') return false;
    const { method, receiver } = node;
    if (method.productionName !== undefined) return true;
    noteCall(node);
    // The host runs the parser's initialisers, and a superclass's constructor that takes nothing.
    const isRun =
      method === method.owner.instanceInitialiser ||
      (method.isConstructor &&
        !method.owner.role &&
        receiver?.kind === 'this' &&
        method.parameters.length === 0);
    if (isRun || method.unit.isLibrary || followed.has(method) || followed.size === MOST_METHODS)
      return false;
    followed.add(method);
    // A method of another object changes that, whatever it does.
    if (receiver?.kind === 'field' && method.resultType === VOID && !method.owner.role) note(receiver.field);
    return resolver.routineOf(method).body.some(visit);
  };
  resolver.routineOf(start).body.some(visit);
  return [...names];
}

function skipping(
  program: Program,
  method: Method,
  missing: string,
  remedyOf: (setsUp: string[]) => Remedy,
): SkippedSetUp[] {
  const setsUp = setUpBy(program, method);
  const { start, end } = method.declaration;
  const member = { cause: missing, missing, remedies: [remedyOf(setsUp)] };
  return setsUp.length === 0 ? [] : [{ member, site: { source: method.unit.source, start, end } }];
}

/** The `main` that the grammar itself declares, if any. */
export function ownMainOf({ classes: { parser, table } }: Program): Method | undefined {
  const declared = [parser, ...table.userClasses.values()].filter((it) => it.unit === parser.unit);
  return declared.map(mainOf).find((it) => it?.unit === parser.unit);
}

/** Call it once the parse's own code is reached. A `main` stands for the constructors too, as it chooses one. */
export function skippedSetUpOf(program: Program): SkippedSetUp[] {
  const { parser } = program.classes;
  const main = ownMainOf(program);
  const className = main && binaryNameOf(main.owner);
  const ofMain =
    main && className
      ? skipping(program, main, `${className}.main`, (setsUp) => ({ type: 'main', className, setsUp }))
      : [];
  if (ofMain.length > 0) return ofMain;
  return parser.constructors
    .filter((it) => !it.unit.isLibrary)
    .flatMap((it) =>
      skipping(
        program,
        it,
        `new ${parser.name}(${it.parameterTypes.map(nameOfType).join(', ')})`,
        (setsUp) => ({ type: 'entry', setsUp }),
      ),
    )
    .slice(0, 1);
}
