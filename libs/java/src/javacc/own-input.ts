// Joins the runtime to the stream and the token manager that the settings name, which are Java classes.
import { streamChoiceOf } from '@jjlab/compiler';
import type { SettingPath } from '@jjlab/model';
import * as js from '../lower/js';
import { give, id, literal } from '../lower/js';
import type { JavaClass } from '../model/java-class';
import { INT, nameOfType } from '../model/types';
import { nowhere } from '../resolve/conversions';
import { unsupported } from '../resolve/faults';
import { classScope, type Scope } from '../resolve/scope';
import type { Expr } from '../tree/tree';
import type { Glue } from './glue';
import { enter, evaluating, firstComplete, type Program, resolveGenerated } from './program';

function scopeWith({ resolver, classes }: Program, name: string, type: JavaClass): Scope {
  const scope = classScope(resolver, classes.parser, true);
  scope.declare({ name, given: name, type: type.rawType });
  return scope;
}

function refuse(program: Program, scope: Scope, setting: SettingPath, reason: string): undefined {
  program.reach.remarks.push(unsupported(nowhere(scope), reason, setting));
}

/** An expression that makes an instance from `input`. */
function creationOf(
  program: Program,
  setting: SettingPath,
  name: string | undefined,
  interfaceName: string,
): Expr | undefined {
  if (name === undefined) return undefined;
  const { classes } = program;
  const scope = scopeWith(program, 'input', classes.table.object.class);
  const all = [...classes.table.userClasses.values()];
  const type = classes.table.findQualified(name.split('.')) ?? all.find((it) => it.name === name);
  if (!type)
    return refuse(program, scope, setting, `there is no class ${name} in the grammar or its sources`);
  if (!type.ancestors.has(classes.named(interfaceName)))
    return refuse(program, scope, setting, `${name} does not implement ${interfaceName}`);
  const reader = 'new jjlab.StreamReader(input)';
  const signatures = type.constructors.map((it) => it.parameterTypes.map(nameOfType).join());
  const args = Object.entries({
    Reader: reader,
    String: `jjlab.StreamReader.readAll(${reader})`,
    'Reader,int,int': `${reader}, 1, 1`,
  }).find(([signature]) => signatures.includes(signature))?.[1];
  if (args) return resolveGenerated(scope, `new ${type.qualifiedName}(${args})`);
  return refuse(
    program,
    scope,
    setting,
    `${name} has no constructor that takes a Reader, a String, or a Reader with a line and a column`,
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

/** A member of the token manager, which makes it read any of Java's streams, and text through the named one. */
export function ownStreamOf(program: Program): Glue | undefined {
  const { classes, context } = program;
  const made = creationOf(program, ['stream'], streamChoiceOf(context).ownClass, 'CharStream');
  if (!made) return undefined;
  const scope = scopeWith(program, 'stream', classes.named('CharStream'));
  scope.declare({ name: 'count', given: 'count', type: INT });
  const calls = STREAM_METHODS.flatMap((name) => {
    const spellings = [name[0].toUpperCase() + name.slice(1), name];
    const value = firstComplete(
      scope,
      spellings.map((it) => `stream.${it}(${WITH_COUNT.includes(name) ? 'count' : ''})`),
    );
    return value
      ? { name, value }
      : (refuse(program, scope, ['stream'], `CharStream has no method ${name}`) ?? []);
  });
  return {
    owner: classes.tokenManager,
    routine: enter(program, scope, evaluating(scope, [made, ...calls.map((it) => it.value)])),
    make(lowering) {
      const { module } = lowering;
      const input = id('input');
      const stream = js.conditional(js.member(input, 'jj_types'), input, lowering.lower(made));
      const methods = calls.map(
        ({ name, value }) => [name, js.arrow([id('stream'), id('count')], lowering.lower(value))] as const,
      );
      const end = module.classNamed(classes.table.jdk('java.io.IOException'));
      return [
        js.method(
          'jj_open',
          [input],
          lowering.withTemporaries([give(module.support('charStreamOf', stream, end, js.object(methods)))]),
        ),
      ];
    },
  };
}

/** The runtime's way to the next token, and an expression for the token manager over `input`. */
export function ownTokenManagerOf(program: Program): (Glue & { creation: Expr }) | undefined {
  const creation = creationOf(program, ['tokenManager'], program.context.host.tokenManager, 'TokenManager');
  if (!creation) return undefined;
  const owner = program.classes.named('TokenManager');
  const scope = scopeWith(program, 'source', owner);
  const next = resolveGenerated(scope, 'source.getNextToken()');
  return {
    owner,
    creation,
    routine: enter(program, scope, evaluating(scope, [creation, next])),
    make(context) {
      const token = context.module.support('known', context.lower(next), literal('The next token'));
      return [
        js.method(
          'getNextToken',
          [],
          context.withTemporaries([js.declare('const', [id('source')], js.THIS), give(token)]),
        ),
      ];
    },
  };
}
