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
    .filter((it) => it.unit.source.origin !== 'jdk' || it.annotation('PerRun') !== undefined)
    .map((it) => id(module.input.names.ofClass(it)));
  const root = module.globals.has('$outside') ? [member(id('$outside'), 'root')] : [];
  return js.evaluate(
    js.assign(
      member(module.classNamed(classes.parser), 'jj_reset'),
      module.support('resetter', js.array(own), ...root),
    ),
  );
}

function preludeOf(program: Program, module: JsModule, hasClasses: boolean): JsStatement[] {
  const define = (name: string, value: Js): JsStatement => js.declare('const', [id(name)], value);
  const hasOutside = module.globals.has('$outside');
  const progress = js.arrow([], verbatim('Tight', '$parser?.token'));
  return [
    ...(program.context.typed && (hasClasses || hasOutside)
      ? [define('jj_host', shippedHostOf(program, module))]
      : []),
    ...(module.globals.has('$parser') ? [js.declare('let', [id('$parser')])] : []),
    ...(hasOutside
      ? [define('$outside', js.construct(module.supportNamed('Outside'), id('jj_host'), progress))]
      : []),
  ];
}

/** What Java adds to the two classes that the emitter writes. Call it once all is lowered. */
export function membersOf(
  { classes, context }: Program,
  lowering: ClassLowering,
): Pick<ModuleParts, 'parserMembers' | 'tokenManagerMembers'> {
  const { typed } = context;
  const of = (type: JavaClass): Snippet => {
    const methods = lowering.methodsOf(type);
    const isField = (it: JsMember): boolean => it.type === 'PropertyDefinition';
    const fields = print([...lowering.fieldsOf(type), ...methods.filter(isField)], typed);
    const rest = methods.filter((it) => !isField(it));
    return [fields, rest.length > 0 ? '\n\n' : '', print(rest, typed, '\n\n')];
  };
  return { parserMembers: of(classes.parser), tokenManagerMembers: of(classes.tokenManager) };
}

/** Puts all that is lowered around the parser's classes. `companions` are the program's other parsers. */
export function assemble(
  program: Program,
  module: JsModule,
  lowering: ClassLowering,
  companions: readonly Snippet[],
): Omit<ModuleParts, 'problems'> {
  const { classes, context, reach } = program;
  const { typed } = context;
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
  const prelude = print(preludeOf(program, module, definitions.length + companions.length > 0), typed);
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
    epilogue: [companions, epilogue, ...astExports.map((it) => `\n\n${it}`)],
    nodeType: NODE_TYPE,
    // `jj_reset` sees to all of it.
    hasModuleState: false,
    libraryNames: [...module.libraryNames],
  };
}
