// The project's own way in: its `main`, or the expression of the setting `entry`.
import * as js from '../lower/js';
import { give, id } from '../lower/js';
import { CHAR, VOID } from '../model/types';
import { nowhere } from '../resolve/conversions';
import { exactCall } from '../resolve/creation';
import { readLocal } from '../resolve/instances';
import { concatenate } from '../resolve/operators';
import { classScope, type Scope } from '../resolve/scope';
import { resolveSetting } from '../resolve/settings';
import type { Expr } from '../tree/tree';
import { someNode } from '../tree/walk';
import type { Glue } from './glue';
import { checked } from './host-members';
import { isProgram, mainOf } from './launch-setting';
import { enter, evaluating, findNamedClass, type Program, refuse, resolveGenerated } from './program';

function callOfMain(program: Program, scope: Scope, name: string): Expr | undefined {
  const type = findNamedClass(program, name);
  if (!type) return refuse(program, ['main'], `there is no class ${name} in the grammar or its sources`);
  const main = mainOf(type);
  if (!main) return refuse(program, ['main'], `${name} has no method "static void main(String[] args)"`);
  const args = scope.declare({ name: 'input', given: 'input', type: main.parameterTypes[0] });
  return exactCall(main, nowhere(scope), undefined, [readLocal(args)]);
}

/** It sees what the grammar imports. */
function entryOf(program: Program, scope: Scope, java: string): Expr {
  scope.declare({ name: 'input', given: 'input', type: scope.table.string });
  const value = checked(scope, ['entry'], () => resolveSetting(scope, ['entry'], { java }));
  someNode([value], (it) => {
    if ((it.kind === 'missing' || it.kind === 'undeclared') && it.member && !it.remark)
      refuse(program, ['entry'], `${it.member.missing} is not available`);
    return false;
  });
  return value.type === CHAR ? concatenate(scope, nowhere(scope), [value]) : value;
}

/** `jj_launch(input)`, where `input` is the text for `entry` and the arguments for `main`. */
function launcherOf(program: Program): Glue[] {
  const { main, entry = '' } = program.context.host;
  const owner = program.classes.parser;
  const scope = classScope(program.resolver, owner, true);
  const value = main === undefined ? entryOf(program, scope, entry) : callOfMain(program, scope, main);
  if (!value) return [];
  const make: Glue['make'] = (context) => {
    const { module } = context;
    const [input, thrown] = [id('input'), id('thrown')];
    const strings = module.typeNamed(scope.table.string);
    const lowered = context.lower(value);
    const body = [
      js.evaluate(module.support('typed', input, strings)),
      js.attempt([value.type === VOID ? js.evaluate(lowered) : give(lowered)], {
        thrown,
        body: [js.raise(module.support('uncaught', thrown))],
      }),
    ];
    return [js.method('jj_launch', [input], context.withTemporaries(body), true)];
  };
  return [{ owner, routine: enter(program, scope, evaluating(scope, [value])), make }];
}

/** `jj_report(thrown)` prints what a JVM does of an exception that ends the program. It gives false for other errors. */
function reporterOf(program: Program): Glue {
  const owner = program.classes.parser;
  const scope = classScope(program.resolver, owner, true);
  const throwable = scope.table.jdk('java.lang.Throwable').rawType;
  scope.declare({ name: 'thrown', given: 'thrown', type: throwable });
  const printing = [
    'java.lang.System.err.print("Exception in thread \\"main\\" ")',
    'thrown.printStackTrace()',
  ].map((it) => resolveGenerated(scope, it));
  const make: Glue['make'] = (context) => {
    const { module } = context;
    const thrown = id('thrown');
    const body = [
      js.evaluate(js.assign(thrown, module.operation('overflowed', module.operation('caught', thrown)))),
      js.branch(js.unary('!', module.support('is', thrown, module.typeNamed(throwable))), [
        give(js.literal(false)),
      ]),
      ...printing.map((it) => js.evaluate(context.lower(it))),
      give(js.literal(true)),
    ];
    return [js.method('jj_report', [thrown], context.withTemporaries(body), true)];
  };
  return { owner, routine: enter(program, scope, evaluating(scope, printing)), make };
}

export function launchOf(program: Program): Glue[] {
  const { context } = program;
  if (!isProgram(context)) return [];
  return [...launcherOf(program), ...(context.host.main === undefined ? [] : [reporterOf(program)])];
}
