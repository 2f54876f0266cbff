// Joins the runtime to Java's streams and token managers.
import type { SettingPath } from '@jjlab/model';
import * as js from '../lower/js';
import { give, id, literal, member, verbatim } from '../lower/js';
import type { JavaClass } from '../model/java-class';
import { INT, nameOfType } from '../model/types';
import { classScope, type Scope } from '../resolve/scope';
import type { Expr, Routine } from '../tree/tree';
import type { Glue } from './glue';
import {
  enter,
  evaluating,
  findNamedClass,
  firstComplete,
  type Program,
  refuse,
  resolveGenerated,
} from './program';

function scopeWith({ resolver, classes }: Program, name: string, type: JavaClass): Scope {
  const scope = classScope(resolver, classes.parser, true);
  scope.declare({ name, given: name, type: type.rawType });
  return scope;
}

/** The arguments with which one of the class's constructors reads `input`, if there is one. */
function argumentsFor(type: JavaClass): string | undefined {
  const reader = 'new jjlab.StreamReader(input)';
  const signatures = type.constructors.map((it) => it.parameterTypes.map(nameOfType).join());
  return Object.entries({
    Reader: reader,
    String: `jjlab.StreamReader.readAll(${reader})`,
    'Reader,int,int': `${reader}, 1, 1`,
    Provider: `new StreamProvider(${reader})`,
    'Provider,int,int': `new StreamProvider(${reader}), 1, 1`,
  }).find(([signature]) => signatures.includes(signature))?.[1];
}

/** An expression that makes an instance from the host's `input`. */
function creationOf(
  program: Program,
  setting: SettingPath,
  name: string | undefined,
  typeName: string,
): Expr | undefined {
  if (name === undefined) return undefined;
  const { classes } = program;
  const scope = scopeWith(program, 'input', classes.table.object.class);
  const type = findNamedClass(program, name);
  if (!type) return refuse(program, setting, `there is no class ${name} in the grammar or its sources`);
  if (!type.ancestors.has(classes.named(typeName)))
    return refuse(program, setting, `${name} does not implement ${typeName}`);
  const args = argumentsFor(type);
  if (!args) {
    const reason = `${name} has no constructor that takes a Reader, a String, or a Reader with a line and a column`;
    return refuse(program, setting, reason);
  }
  const creation = `new ${type.qualifiedName}(${args})`;
  // A static stream can be made only once.
  const isStatic = type.methods.get('ReInit') && type.methods.get('readChar')?.every((it) => it.isStatic);
  const last = `${classes.tokenManager.name}.jj_staticStream`;
  const again = `${classes.tokenManager.name}.jj_reopen(new jjlab.StreamReader(input))`;
  return resolveGenerated(
    scope,
    isStatic ? `${last} == null ? (${last} = ${creation}) : ${again}` : creation,
  );
}

const WITH_COUNT = ['backup', 'getSuffix'];
const STREAM_METHODS = [
  'beginToken',
  'readChar',
  'getImage',
  'getBeginLine',
  'getBeginColumn',
  'getEndLine',
  'getEndColumn',
  ...WITH_COUNT,
];

/** `jj_stream`, which is the token manager's stream as Java sees it. */
export function streamAccessOf(program: Program): Glue[] {
  const { classes } = program;
  const { own, wrapper } = classes.generated.streams;
  const scope = scopeWith(program, 'stream', classes.table.object.class);
  const wrapping = own === undefined ? [resolveGenerated(scope, `${wrapper}.jj_over(stream)`)] : [];
  const routine = enter(program, scope, evaluating(scope, wrapping));
  const stream = id('stream');
  const accessors = (reading: js.JsStatement[], writing: string): js.JsMember[] => [
    js.accessor('get', 'jj_stream', [], reading),
    js.accessor('set', 'jj_stream', [stream], [js.evaluate(verbatim('Verbatim', writing))]),
  ];
  const ofManager: Glue['make'] = (context) => {
    const known = verbatim('Tight', 'stream?.jj_java');
    const other = wrapping[0] ? js.logical(stream, '&&', context.lower(wrapping[0])) : js.NULL;
    const reading = [
      js.declare('const', [stream], member(js.THIS, 'input_stream')),
      give(js.logical(known, '??', other)),
    ];
    return accessors(context.withTemporaries(reading), 'this.input_stream = stream && this.jj_open(stream)');
  };
  const ofParser: Glue['make'] = () =>
    accessors(
      [give(verbatim('Verbatim', 'this.jj_ownStream ?? this.token_source?.jj_stream ?? null'))],
      'this.jj_ownStream = stream',
    );
  return [
    { owner: classes.tokenManager, routine, make: ofManager },
    { owner: classes.parser, routine, make: ofParser },
  ];
}

/** The calls by which the runtime reads a stream that the user has written. */
function streamCallsOf(program: Program, scope: Scope): { name: string; value: Expr }[] {
  scope.declare({ name: 'count', given: 'count', type: INT });
  return STREAM_METHODS.map((name) => {
    const texts = [name[0].toUpperCase() + name.slice(1), name].map(
      (it) => `stream.${it}(${WITH_COUNT.includes(name) ? 'count' : ''})`,
    );
    const value = firstComplete(scope, texts);
    // A stream for KEEP_LINE_COLUMN=false has no lines.
    const isOptional = !program.context.checked.options.KEEP_LINE_COLUMN && /Line|Column/.test(name);
    return { name, value: value ?? resolveGenerated(scope, isOptional ? '0' : texts[1]) };
  });
}

/** `jj_open`, which makes the token manager read Java's streams. `hasOwn` says whether the user has written any. */
export function streamOpeningOf(program: Program, hasOwn: boolean): Glue {
  const { classes } = program;
  const { own, given, field, wrapper } = classes.generated.streams;
  const made = creationOf(program, ['stream'], own, given);
  const scope = scopeWith(program, 'stream', classes.named(field === wrapper ? given : field));
  const calls = hasOwn ? streamCallsOf(program, scope) : [];
  return {
    owner: classes.tokenManager,
    routine: enter(
      program,
      scope,
      evaluating(scope, [...(made ? [made] : []), ...calls.map((it) => it.value)]),
    ),
    make(context) {
      const { module } = context;
      const input = id('input');
      const methods = calls.map(
        ({ name, value }) => [name, js.arrow([id('stream'), id('count')], context.lower(value))] as const,
      );
      const ours = classes.table.findIfNamed(wrapper, classes.generated);
      const opened = hasOwn
        ? module.support(
            'charStreamOf',
            input,
            ours && program.reach.classes.has(ours) ? module.classNamed(ours) : js.NULL,
            module.classNamed(classes.table.jdk('java.io.IOException')),
            js.object(methods),
          )
        : member(input, 'jj_inner');
      const passing = give(verbatim('Verbatim', 'super.jj_open(input)'));
      const body = [
        js.branch(js.binary(input, '===', js.NULL), [give(input)]),
        ...(made ? [js.branch(js.binary(input, '===', module.supportNamed('NO_INPUT')), [passing])] : []),
        js.branch(js.unary('!', member(input, 'jj_types')), [
          made ? js.evaluate(js.assign(input, context.lower(made))) : passing,
        ]),
        give(opened),
      ];
      return [js.method('jj_open', [input], context.withTemporaries(body))];
    },
  };
}

/** An expression for the token manager that the settings name, over the host's `input`. */
export function ownTokenManagerOf(program: Program): { creation: Expr; routine: Routine } | undefined {
  const creation = creationOf(program, ['tokenManager'], program.context.host.tokenManager, 'TokenManager');
  const scope = classScope(program.resolver, program.classes.parser, true);
  return creation && { creation, routine: enter(program, scope, evaluating(scope, [creation])) };
}

/** The runtime's way to the next token of a token manager that the user has written. */
export function tokenSourceOf(program: Program, owner: JavaClass): Glue {
  const scope = scopeWith(program, 'source', owner);
  const next = resolveGenerated(scope, 'source.getNextToken()');
  return {
    owner,
    routine: enter(program, scope, evaluating(scope, [next])),
    make(context) {
      const token = context.module.support('known', context.lower(next), literal('The next token'));
      const body = [js.declare('const', [id('source')], js.THIS), give(token)];
      return [js.method('getNextToken', [], context.withTemporaries(body))];
    },
  };
}
