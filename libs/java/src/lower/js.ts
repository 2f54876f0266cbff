// Builders of the JavaScript syntax tree, which is ESTree with two further kinds of node.
import { asciiString, type Hole } from '@jjlab/compiler';
import type * as ES from 'estree';
import type { Constant } from '../tree/tree';

export type Js = ES.Expression;
export type JsStatement = ES.Statement & Located;

/** `line` tells lines of Java apart, across files. */
export interface Origin {
  position: number;
  line: string;
}

export interface Located {
  origin?: Origin;
}

/** JavaScript that was written by hand, with expressions in between. A `Tight` one needs no parentheses as an operand. */
export interface Verbatim {
  type: 'Verbatim' | 'Tight';
  parts: readonly (string | Js)[];
}

/** It leaves a hole in what is printed. */
export interface Foreign {
  type: 'Foreign';
  hole: Hole;
}

export function verbatim(type: Verbatim['type'], ...parts: Verbatim['parts']): Js {
  return { type, parts } as unknown as Js;
}

export function foreign(hole: Hole): Js {
  return { type: 'Foreign', hole } as unknown as Js;
}

export const THIS: Js = { type: 'ThisExpression' };
export const NULL: Js = { type: 'Literal', value: null };

export function id(name: string, origin?: Origin): ES.Identifier & Located {
  return { type: 'Identifier', name, origin };
}

export function literal(value: Constant): Js {
  if (typeof value === 'string') return { type: 'Literal', value, raw: asciiString(value) };
  if (typeof value === 'boolean') return { type: 'Literal', value };
  if (value < 0 || Object.is(value, -0)) return unary('-', literal(-value));
  return typeof value === 'bigint'
    ? { type: 'Literal', value, bigint: `${value}` }
    : { type: 'Literal', value, raw: `${value}` };
}

export function member(object: Js, name: string, origin?: Origin, optional = false): ES.MemberExpression {
  return { type: 'MemberExpression', object, property: id(name, origin), computed: false, optional };
}

export function index(object: Js, property: Js): ES.MemberExpression {
  return { type: 'MemberExpression', object, property, computed: true, optional: false };
}

export function call(callee: Js, ...args: (Js | ES.SpreadElement)[]): Js {
  return { type: 'CallExpression', callee, arguments: args, optional: false };
}

/** As in `Math.imul(a, b)`. */
export function builtIn(object: string, name: string, ...args: Js[]): Js {
  return call(member(id(object), name), ...args);
}

export function construct(callee: Js, ...args: Js[]): Js {
  return { type: 'NewExpression', callee, arguments: args };
}

export function unary(operator: ES.UnaryOperator, argument: Js): Js {
  return { type: 'UnaryExpression', operator, argument, prefix: true };
}

export function binary(left: Js, operator: ES.BinaryOperator, right: Js): Js {
  return { type: 'BinaryExpression', operator, left, right };
}

export function logical(left: Js, operator: ES.LogicalOperator, right: Js): Js {
  return { type: 'LogicalExpression', operator, left, right };
}

export function either(tests: readonly Js[]): Js {
  return tests.reduce((left, right) => logical(left, '||', right));
}

export function conditional(test: Js, consequent: Js, alternate: Js): Js {
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export function assign(left: Js, right: Js): Js {
  return { type: 'AssignmentExpression', operator: '=', left: left as ES.Pattern, right };
}

export function sequence(...all: Js[]): Js {
  const expressions = all.flatMap((it) => (it.type === 'SequenceExpression' ? it.expressions : [it]));
  return expressions.length === 1 ? expressions[0] : { type: 'SequenceExpression', expressions };
}

export function array(elements: Js[]): Js {
  return { type: 'ArrayExpression', elements };
}

export function object(entries: readonly (readonly [string, Js])[]): Js {
  const properties = entries.map(([name, value]): ES.Property => {
    return {
      type: 'Property',
      key: id(name),
      value,
      kind: 'init',
      method: false,
      shorthand: false,
      computed: false,
    };
  });
  return { type: 'ObjectExpression', properties };
}

export function arrow(params: ES.Identifier[], body: Js | JsStatement[]): Js {
  const isBlock = Array.isArray(body);
  return {
    type: 'ArrowFunctionExpression',
    params,
    body: isBlock ? block(body) : body,
    expression: !isBlock,
  };
}

export function block(body: JsStatement[]): ES.BlockStatement {
  return { type: 'BlockStatement', body };
}

export function evaluate(expression: Js): JsStatement {
  return { type: 'ExpressionStatement', expression };
}

export function declare(
  kind: 'var' | 'let' | 'const',
  names: readonly ES.Identifier[],
  init?: Js,
): JsStatement {
  return {
    type: 'VariableDeclaration',
    kind,
    declarations: names.map((it) => ({ type: 'VariableDeclarator', id: it, init })),
  };
}

export function give(argument?: Js): JsStatement {
  return { type: 'ReturnStatement', argument };
}

export function raise(argument: Js): JsStatement {
  return { type: 'ThrowStatement', argument };
}

export function branch(test: Js, whenTrue: JsStatement[], whenFalse: JsStatement[] = []): JsStatement {
  const isChain = whenFalse.length === 1 && whenFalse[0].type === 'IfStatement';
  const alternate = whenFalse.length === 0 ? null : isChain ? whenFalse[0] : block(whenFalse);
  return { type: 'IfStatement', test, consequent: block(whenTrue), alternate };
}

export function attempt(
  body: JsStatement[],
  handler?: { thrown: ES.Identifier; body: JsStatement[] },
  finalizer?: JsStatement[],
): JsStatement {
  const clause =
    handler && ({ type: 'CatchClause', param: handler.thrown, body: block(handler.body) } as const);
  return {
    type: 'TryStatement',
    block: block(body),
    handler: clause,
    finalizer: finalizer && block(finalizer),
  };
}

export type JsMember = ES.MethodDefinition | ES.PropertyDefinition;

export function method(name: string, params: ES.Pattern[], body: JsStatement[], isStatic = false): JsMember {
  const value = { type: 'FunctionExpression', params, body: block(body) } as const;
  return {
    type: 'MethodDefinition',
    key: id(name),
    value,
    kind: 'method',
    computed: false,
    static: isStatic,
  };
}

/** `annotation` is TypeScript's, with its colon. */
export function accessor(
  kind: 'get' | 'set',
  name: string,
  params: ES.Pattern[],
  body: JsStatement[],
): JsMember {
  return { ...method(name, params, body), kind } as JsMember;
}

export function field(name: string, value: Js, isStatic = false, annotation = ''): JsMember {
  return {
    type: 'PropertyDefinition',
    key: verbatim('Tight', name, annotation),
    value,
    computed: false,
    static: isStatic,
  };
}
