import type { EmbeddingContext } from '@jjlab/compiler';
import type { Reach } from '../analyse/reach';
import { VOID } from '../model/types';
import type { Resolver, Scope } from '../resolve/scope';
import { scopeForText } from '../resolve/settings';
import { parseJava } from '../syntax/parse';
import type { Expr, Routine, Stmt } from '../tree/tree';
import { someNode } from '../tree/walk';
import type { Fragments } from './fragments';
import type { ParserClasses } from './parser-classes';

/** A grammar's Java, while its code is resolved and followed. */
export interface Program {
  context: EmbeddingContext;
  fragments: Fragments;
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
