import { erasure, INT, primitiveOf, type Type, UNKNOWN } from '../model/types';
import type { Expression, ExpressionOf, Statement, StatementOf, SwitchCase } from '../syntax/ast';
import { convert, toPrimitive } from './conversions';
import { resultTypeOf } from './result-type';
import { unknownValue } from './lifting';
import type { Frame, Scope } from './scope';
import { declareVariable, translateBlock } from './blocks';
import { planUndecided, unlessUnknown } from './undecided';
import { braced, indent, slotsOf, Untranslatable, type Value } from './value';
import { fieldVariable, read } from './variables';

function translateLabel(scope: Scope, label: Expression, subject: Type): Value {
  const type = erasure(subject);
  if (label.kind !== 'name') return scope.translate(label);
  const constant =
    type.kind === 'class' && type.class.declaration.form === 'enum'
      ? type.class.fields.get(label.name)
      : undefined;
  if (constant) return read(scope, fieldVariable(scope, constant, undefined));
  // It may be the constant of an enum that we cannot see.
  return type.kind === 'unknown'
    ? scope.program.silently(() => scope.translate(label))
    : scope.translate(label);
}

export function translateSwitch(scope: Scope, node: StatementOf<'switch'>): string {
  let subject = scope.translate(node.subject);
  const labels = node.cases.map((it) => it.labels.map((label) => translateLabel(scope, label, subject.type)));
  const all = labels.flat();
  const unknownLabel = all.find((it) => it.type.kind === 'unknown');
  if (unknownLabel)
    subject = unknownValue(scope, '', subject.type.kind === 'unknown' ? [subject] : [unknownLabel, subject]);
  else if (all.length > 0 && primitiveOf(all[0].type)) subject = toPrimitive(scope, subject, INT);
  else if (all.length > 0) subject = convert(scope, subject, all[0].type);

  return unlessUnknown(scope, node, subject, planUndecided(scope, node, subject), (known) => {
    const inside = scope.nested();
    inside.breakable = node;
    // A variable of one case is in scope in the later ones, where JavaScript would find it not yet declared.
    const declared: string[] = [];
    const translateShared = (statement: Statement): string[] => {
      if (statement.kind !== 'variables') return translateBlock(inside, [statement]);
      const assignments = statement.variables.map((it) => declareVariable(inside, it, true));
      declared.push(...assignments.map((it) => it.slice(0, it.indexOf(' '))));
      return [`${assignments.join(', ')};`];
    };
    const cases = node.cases.map(({ body, isArrow }: SwitchCase, i) => {
      const heads = labels[i].length > 0 ? labels[i].map((it) => `case ${it.code}:`) : ['default:'];
      const lines = [...body.flatMap(translateShared), isArrow ? 'break;' : ''].filter(Boolean);
      return [...heads, ...lines.map(indent)].join('\n');
    });
    const code = `switch (${known.type.kind === 'class' && !scope.isTrusted ? `$.present(${known.code})` : known.code}) ${braced(cases)}`;
    return declared.length > 0 ? braced([`let ${declared.join(', ')};`, code]) : code;
  });
}

/** A switch statement in a function of its own, from which `yield` returns. */
export function translateSwitchValue(
  scope: Scope,
  node: ExpressionOf<'switchValue'>,
  expected: Type | undefined,
): Value {
  const cases = node.cases.map((it): SwitchCase => {
    const [only] = it.body;
    return it.isArrow && only.kind === 'expression'
      ? { ...it, body: [{ ...only, kind: 'yield', value: only.expression }] }
      : it;
  });
  const statement: Statement = { ...node, kind: 'switch', cases };
  const results: Value[] = [];
  const run = (type: Type | undefined): string[] => {
    const frame: Frame = {
      ...scope.frame,
      body: statement,
      resultType: type,
      hoisted: [],
      leave(inner, valueOf) {
        if (!valueOf) throw new Untranslatable('A switch expression cannot return');
        const value = valueOf(type ?? expected);
        results.push(value);
        return `return ${(type ? convert(inner, value, type) : value).code};`;
      },
    };
    return translateBlock(scope.nested(frame), [statement]);
  };
  // The first run only finds the type.
  scope.program.silently(() => run(undefined));
  const type = results.length > 0 ? resultTypeOf(scope, results) : UNKNOWN;
  const subject = scope.program.silently(() => scope.translate(node.subject));
  const skipped = scope.mayBeUnknown(subject)
    ? `return ${unknownValue(scope, scope.textOf(node.subject)).code};`
    : '';
  return { code: `(() => ${braced([...run(type), skipped])})()`, type, from: slotsOf([...results, subject]) };
}
