import type { SettingPath } from '@jjlab/model';
import type { Reach } from '../analyse/reach';
import type { JavaClass } from '../model/java-class';
import { VOID } from '../model/types';
import { nowhere } from '../resolve/conversions';
import { unsupported } from '../resolve/faults';
import { classScope, type Resolver, type Scope } from '../resolve/scope';
import { scopeForText } from '../resolve/settings';
import { parseJava } from '../syntax/parse';
import type { Expr, Routine, Stmt } from '../tree/tree';
import { someNode } from '../tree/walk';
import type { Member } from './companions';
import type { ParserClasses } from './parser-classes';

/** A grammar's Java, while its code is resolved and followed. The grammars of a program share `resolver` and `reach`. */
export interface Program extends Member {
  classes: ParserClasses;
  resolver: Resolver;
  reach: Reach;
}

/** Makes code that the generated parser runs an entry of the program. */
export function enter({ reach }: Program, scope: Scope, body: Stmt[]): Routine {
  const routine = {
    owner: scope.frame.owner,
    source: scope.unit.source,
    parameters: [],
    resultType: VOID,
    body,
  };
  reach.addEntry(routine);
  return routine;
}

export function evaluating(scope: Scope, values: readonly Expr[]): Stmt[] {
  return values.map((value) => ({ kind: 'evaluate', value, site: scope.siteOf({ start: -1, end: -1 }) }));
}

/** A setting cannot be used. */
export function refuse(
  { reach, resolver, classes }: Program,
  setting: SettingPath,
  reason: string,
): undefined {
  reach.remarks.push(unsupported(nowhere(classScope(resolver, classes.parser, true)), reason, setting));
}

/** The class that a setting names. It may leave out the package. */
export function findNamedClass(
  { classes: { table, generated } }: Program,
  name: string,
): JavaClass | undefined {
  const find = (it: string): JavaClass | undefined => table.findQualified(it.split('.'));
  const namesakes = (): string[] => table.sourcePathNames.filter((it) => it.endsWith(`.${name}`));
  return (
    find(name) ??
    table.findUserClass(name, generated) ??
    find(name.replaceAll('$', '.')) ??
    namesakes().map(find).at(0)
  );
}

/** An expression that JJTree or JavaCC would write. */
export function resolveGenerated(scope: Scope, text: string): Expr {
  return scopeForText(scope, text).resolve(parseJava('ExpressionFragment', text));
}

export function isComplete(value: Expr): boolean {
  return !someNode([value], (it) => it.kind === 'missing' || it.kind === 'undeclared');
}

/** The first of some such expressions that needs no missing code. */
export function firstComplete(scope: Scope, texts: readonly string[]): Expr | undefined {
  for (const text of texts) {
    const value = resolveGenerated(scope, text);
    if (isComplete(value)) return value;
  }
  return undefined;
}
