// The code that stands in for the program which would use the parser.
import { walk } from '@jjlab/grammar';
import type { SettingPath, SettingValue } from '@jjlab/model';
import type { SwitchCase } from 'estree';
import * as js from '../lower/js';
import { call, give, id, type Js, literal, member } from '../lower/js';
import { defaultOf } from '../lower/module';
import type { JavaClass } from '../model/java-class';
import type { Method } from '../model/members';
import { BOOLEAN, CHAR } from '../model/types';
import { assign } from '../resolve/assignments';
import { convert, nowhere } from '../resolve/conversions';
import { exactCall, initialisingFields } from '../resolve/creation';
import { nested, Unresolvable, unresolved, unsupported } from '../resolve/faults';
import { thisOf } from '../resolve/instances';
import { missingArgument, missingValue } from '../resolve/missing';
import { concatenate } from '../resolve/operators';
import { classScope, type Scope } from '../resolve/scope';
import { parseSetting, resolveSetting, scopeForText } from '../resolve/settings';
import type { Expr, Stmt } from '../tree/tree';
import type { Glue } from './glue';
import { enter, evaluating, type Program } from './program';
import type { SkippedSetUp } from './skipped-set-up';

export function checked(scope: Scope, setting: SettingPath, work: () => Expr): Expr {
  const site = nowhere(scope);
  return nested(
    scope.resolver,
    () => site,
    work,
    ({ message }) => unresolved(site, new Unresolvable(message, setting)),
  );
}

/** The host would choose a constructor. In its place a superclass's without parameters runs, or else just the initialisers. */
function initialisationOf(scope: Scope, type: JavaClass): Stmt[] {
  const { superclass } = type;
  const site = nowhere(scope);
  const plain = superclass?.constructors.find((it) => it.parameters.length === 0);
  let inherited: Stmt[] = [];
  if (superclass?.superclass)
    inherited = plain
      ? evaluating(scope, [exactCall(plain, site, thisOf(type))])
      : initialisationOf(scope, superclass);
  return [...inherited, ...initialisingFields(scope, type, site)];
}

/**
 * Runs when the host makes the parser or the token manager, in place of a constructor. The parser's also gives fields
 * the values of the settings.
 */
export function setUpOf(program: Program, owner: JavaClass): Glue {
  const { reach, classes } = program;
  const scope = classScope(program.resolver, owner, false);
  const isParser = owner === classes.parser;
  const fields = isParser ? Object.entries(program.context.host.fields ?? {}) : [];
  const assignments = fields.map(([path, value]) => {
    const setting = ['fields', path];
    const inner = scopeForText(scope, path, setting);
    return checked(scope, setting, () =>
      assign(inner, parseSetting(setting, path), (type) => resolveSetting(inner, setting, value, type)),
    );
  });
  reach.instantiate(owner);
  return {
    owner,
    routine: enter(program, scope, [...initialisationOf(scope, owner), ...evaluating(scope, assignments)]),
    make(context) {
      const { module } = context;
      const isMadeInJava =
        owner.isShared ||
        reach.members.some((it) => it.owner === owner && 'parameters' in it && it.isConstructor);
      const isNamed = isMadeInJava || reach.singletons.has(owner);
      const last = member(module.classNamed(owner), 'jj_last');
      const input = member(js.THIS, isParser ? 'token_source' : 'input_stream');
      const all = [
        // An `Outside` watches the parser's progress. A class may be lowered later, so the analysis is asked.
        ...(isParser && reach.hasUnknowns ? [js.evaluate(js.assign(module.global('$parser'), js.THIS))] : []),
        ...(isMadeInJava
          ? [
              js.branch(js.binary(input, '===', module.supportNamed('NO_INPUT')), [
                js.evaluate(js.logical(last, '??', js.assign(last, js.THIS))),
                give(js.NULL),
              ]),
            ]
          : []),
        ...(isNamed ? [js.evaluate(js.assign(last, js.THIS))] : []),
        ...(reach.initialisationOf(owner) ? [js.evaluate(module.initialised(owner))] : []),
        ...context.body(),
      ];
      return [
        ...(isNamed ? [js.field('jj_last', js.NULL, true)] : []),
        ...(all.length > 0 ? [js.field('jj_ready', call(js.arrow([], all)))] : []),
      ];
    },
  };
}

/**
 * A missing argument is unknown. A production that others call is seldom the start, and is spared the checks which that
 * would cost: there it gets nothing here, and Java's default with an assumption when it runs.
 */
function argumentOf(scope: Scope, method: Method, index: number, given: SettingValue | undefined): Expr {
  const parameter = method.parameters[index];
  const type = method.parameterTypes[index];
  const setting = ['arguments', index];
  return given === undefined
    ? missingValue(scope.siteOf(parameter), missingArgument(method.name, parameter.name), [], type)
    : checked(scope, setting, () => convert(scope, resolveSetting(scope, setting, given, type), type));
}

/** `jj_start`, which has a case for each production that takes arguments or gives a char. */
export function startOf(program: Program, skipped: () => readonly SkippedSetUp[]): Glue {
  const {
    classes,
    context: { host },
    reach,
  } = program;
  const scope = classScope(program.resolver, classes.parser, false);
  const called = new Set<string>();
  for (const [{ expansion }] of classes.productions) {
    if (expansion) walk(expansion, (it) => it.type === 'call' && called.add(it.name.text));
  }
  const calls = [...classes.productions.values()].flatMap((method) => {
    const { name, parameters, resultType: type } = method;
    const given = name === host.start && host.main === undefined ? (host.arguments ?? []) : [];
    if (given.length > parameters.length) {
      const reason = `there are ${given.length}, but ${name} takes ${parameters.length}`;
      reach.remarks.push(unsupported(nowhere(scope), reason, ['arguments']));
    }
    if (parameters.length === 0 && type !== CHAR) return [];
    const isEntry = name === host.start || !called.has(name);
    const args = isEntry ? parameters.map((_, i) => argumentOf(scope, method, i, given.at(i))) : [];
    for (const it of isEntry ? [] : parameters)
      reach.addMissing(missingArgument(name, it.name), scope.siteOf(it));
    const value: Expr = { kind: 'invoke', method, args, type };
    return [{ method, isEntry, value: type === CHAR ? concatenate(scope, nowhere(scope), [value]) : value }];
  });
  return {
    owner: classes.parser,
    routine: enter(
      program,
      scope,
      evaluating(
        scope,
        calls.map((it) => it.value),
      ),
    ),
    make(context) {
      const invoking = (args: Js[]): Js => call(js.index(js.THIS, id('method')), ...args);
      const cases = calls.map(({ method, isEntry, value }): SwitchCase => {
        context.holeOf = (args) => invoking(isEntry ? args : defaultArgumentsOf(method));
        return { type: 'SwitchCase', test: literal(method.name), consequent: [give(context.lower(value))] };
      });
      const body = [
        ...skipped().map(({ site, member: { cause } }) =>
          js.evaluate(call(member(id('jj_host'), 'skip'), context.module.at(site), literal(cause))),
        ),
        { type: 'SwitchStatement', discriminant: id('name'), cases } as const,
        give(invoking([])),
      ];
      const handler = {
        thrown: id('thrown'),
        body: [js.raise(context.module.support('uncaught', id('thrown')))],
      };
      return [
        js.method(
          'jj_start',
          [id('name'), id('method')],
          context.withTemporaries([js.attempt(body, handler)]),
        ),
      ];
    },
  };
}

function defaultArgumentsOf({ name: production, parameters, parameterTypes }: Method): Js[] {
  return parameters.map(({ name, start }, i) => {
    const type = parameterTypes[i];
    const shown = type.kind !== 'primitive' ? 'null' : type === BOOLEAN ? 'false' : '0';
    const message = `The settings give no argument for ${name}. It was taken to be ${shown}.`;
    const args = [start, message, missingArgument(production, name).cause].map(literal);
    return js.sequence(call(member(id('jj_host'), 'assume'), ...args), defaultOf(type));
  });
}
