import type { ModuleParts, Snippet } from '@jjlab/compiler';
import type { ClassLowering } from '../lower/classes';
import * as js from '../lower/js';
import { id, type Js, type JsMember, type JsStatement, member, verbatim } from '../lower/js';
import type { JsModule } from '../lower/module';
import { print } from '../lower/print';
import type { JavaClass } from '../model/java-class';
import { astExportsOf, NODE_TYPE } from './ast-exports';
import type { Program } from './program';
import { shippedHostOf } from './shipped-host';

/** Gives static fields their first values again, before each run. */
function resetterOf({ classes, reach }: Program, module: JsModule): JsStatement {
  const own = [...reach.classes]
    .filter((it) => !it.isLibrary || it.annotation('PerRun') !== undefined)
    .map((it) => id(module.input.names.ofClass(it)));
  const root = module.globals.has('$outside') ? [member(id('$outside'), 'root')] : [];
  return js.evaluate(
    js.assign(
      member(id(classes.parser.name), 'jj_reset'),
      module.support('resetter', js.array(own), ...root),
    ),
  );
}

function preludeOf(program: Program, module: JsModule, hasClasses: boolean): JsStatement[] {
  const define = (name: string, value: Js): JsStatement => js.declare('const', [id(name)], value);
  const hasOutside = module.globals.has('$outside');
  const variables = (['$parser', '$tokens'] as const).filter((it) => module.globals.has(it));
  const progress = js.arrow([], verbatim('Tight', '$parser?.token'));
  return [
    ...(program.context.typed && (hasClasses || hasOutside)
      ? [define('jj_host', shippedHostOf(program, module))]
      : []),
    ...(variables.length > 0
      ? [
          js.declare(
            'let',
            variables.map((it) => id(it)),
          ),
        ]
      : []),
    ...(hasOutside
      ? [define('$outside', js.construct(module.supportNamed('Outside'), id('jj_host'), progress))]
      : []),
  ];
}

/** Lowers all that is reached, and puts it around the parser's classes. */
export function assemble(
  program: Program,
  module: JsModule,
  lowering: ClassLowering,
): Omit<ModuleParts, 'problems'> {
  const { classes, context, reach } = program;
  const { typed } = context;
  lowering.finish();
  const membersOf = (type: JavaClass): Snippet => {
    const methods = lowering.methodsOf(type);
    const isField = (it: JsMember): boolean => it.type === 'PropertyDefinition';
    const fields = print([...lowering.fieldsOf(type), ...methods.filter(isField)], typed);
    const rest = methods.filter((it) => !isField(it));
    return [fields, rest.length > 0 ? '\n\n' : '', print(rest, typed, '\n\n')];
  };
  const types = [classes.table.string, classes.table.object].map((it) => it.class);
  const sender = module.globals.has('$send')
    ? [
        js.declare(
          'const',
          [id('$send')],
          module.support('sender', ...types.map((it) => module.classNamed(it))),
        ),
      ]
    : [];
  const definitions = [...lowering.definitions(), ...sender];
  const astExports = typed && context.checked.jjtree ? astExportsOf(program, module.input.names) : [];
  const epilogue = print([...definitions, ...(typed ? [] : [resetterOf(program, module)])], typed, '\n\n');
  const prelude = print(preludeOf(program, module, definitions.length > 0), typed);
  const missing = [...reach.missing].map(
    ([
      cause,
      {
        member: { cause: _, ...facts },
        site,
      },
    ]) => [cause, { ...facts, position: module.positionOf(site) }] as const,
  );
  return {
    missing: new Map(missing),
    pragmas: '// @ts-nocheck',
    prelude,
    epilogue: [epilogue, ...astExports.map((it) => `\n\n${it}`)],
    parserMembers: membersOf(classes.parser),
    tokenManagerMembers: membersOf(classes.tokenManager),
    nodeType: NODE_TYPE,
    // `jj_reset` sees to all of it.
    hasModuleState: false,
    libraryNames: [...module.libraryNames],
  };
}
