import type { ModuleParts, Snippet } from '@jjlab/compiler';
import { type Problem, warning } from '@jjlab/grammar';
import type { JavaClass } from '../model/java-class';
import type { BlindSpot } from '../program';
import { astExportsOf, NODE_TYPE } from './ast-exports';
import { HostMembers } from './host-members';
import { OwnInput } from './own-input';
import type { Translation } from './translation';
import { RuntimeHooks } from './runtime-hooks';

/** A host may call any method of the user's classes, except for the `main` that would have been the host. */
function reachPublicMethods({ classes, program }: Translation): void {
  const all = new Set(classes.table.userClasses.values());
  for (const type of all) {
    for (const member of type.memberClasses.values()) all.add(member);
    if (!program.linker.classes.has(type)) continue;
    for (const method of [...type.methods.values()].flat()) {
      if (!method.unit.isLibrary && !method.isPrivate && method.name !== 'main')
        program.linker.methodNamed(method, 'exact');
    }
  }
}

function blindSpotAt({ missing, ...place }: BlindSpot): Problem {
  const cause = missing ? `${missing}, which is` : 'code that is';
  const message = `What is parsed here depends on ${cause} not available. Supply it or an answer in the settings.`;
  return { ...warning('assumption', place.span, message), ...place };
}

/** Emits whatever the productions and actions have reached, and puts it around the parser's classes. */
export function assemble(translation: Translation): ModuleParts {
  const { classes, program, context, seam } = translation;
  const { linker, globals } = program;
  const { parser, tokenManager } = classes;
  const host = new HostMembers(translation);
  const hooks = new RuntimeHooks(translation);
  const setUpOf = (type: JavaClass): string[] => {
    linker.instantiate(type);
    const statics = linker.staticsOf(type);
    return [statics.endsWith(')') ? statics : '', ...linker.initialisationOf(type)].filter(Boolean);
  };
  const [parserSetUp, tokenManagerSetUp] = [
    [...setUpOf(parser), ...host.assignments()],
    setUpOf(tokenManager),
  ];
  const start = context.typed ? '' : host.start();
  const own = new OwnInput(translation);
  const [opening = '', ownTokenManager] = [own.stream(), own.tokenManager()];
  const finish = (): void => {
    do linker.finish();
    while (hooks.install());
  };
  finish();
  program.checkAnswersAreUsed();
  // In a module nobody is there to hear of an assumption, so each place that may make one is reported now.
  const problems = [
    ...program.problems.values(),
    ...(context.typed ? [...program.steering.values()].map(blindSpotAt) : []),
  ];
  if (context.typed) {
    reachPublicMethods(translation);
    finish();
  }

  const membersOf = (
    type: JavaClass,
    variable: '$parser' | '$tokens',
    setUp: string[],
    extra: string[],
  ): Snippet => {
    const code = linker.codeOf(type);
    const steps = [...(globals.has(variable) ? [`${variable} = this`] : []), ...setUp];
    const fields = [
      ...code.fields(context.typed),
      ...(steps.length > 0 ? [`jj_ready = void (${steps.join(', ')});`] : []),
    ];
    return seam.snippet([fields.join('\n'), ...code.members, ...extra].filter(Boolean).join('\n\n'));
  };
  const parserMembers = membersOf(parser, '$parser', parserSetUp, [hooks.firstToken, start]);
  const tokenManagerMembers = membersOf(tokenManager, '$tokens', tokenManagerSetUp, [opening]);
  const definitions = [...linker.classes.values()].flatMap((code) => {
    if (code.type.role)
      return code.hasMixins
        ? [`if (typeof ${code.name} === 'function') $.define(${code.name}, ${code.definition()});`]
        : [];
    return code.type.isLocal
      ? []
      : [[`const ${code.name} = ${code.expression()};`, ...code.after].join('\n')];
  });
  if (linker.usesSender)
    definitions.push(
      `const $send = $.sender(${[classes.table.string, classes.table.object].map((it) => linker.classNamed(it.class)).join(', ')});`,
    );
  if (!context.typed) {
    const own = [...linker.classes.values()].filter(
      ({ type }) => (type.role || !type.isLibrary) && !type.isLocal,
    );
    const state = [
      `[${own.map(({ name }) => name).join(', ')}]`,
      ...(globals.has('$outside') ? ['$outside.root'] : []),
    ];
    definitions.push(`${context.checked.parserName}.jj_reset = $.resetter(${state.join(', ')});`);
  }
  const astExports = context.typed && context.checked.jjtree ? astExportsOf(translation) : [];
  const variables = (['$parser', '$tokens'] as const).filter((it) => globals.has(it));
  const prelude = [
    context.typed && (definitions.length > 0 || globals.has('$outside'))
      ? 'const jj_host = $.consoleHost();'
      : '',
    variables.length > 0 ? `let ${variables.join(', ')};` : '',
    globals.has('$outside')
      ? `const $outside = new $.Outside(jj_host, () => $parser?.token, ${program.entryOffset});`
      : '',
  ];
  return {
    problems,
    missing: program.missing.byCause,
    pragmas: '// @ts-nocheck',
    prelude: seam.snippet<never>(prelude.filter(Boolean).join('\n')),
    epilogue: seam.snippet<never>([...definitions, ...astExports].join('\n\n')),
    parserMembers,
    tokenManagerMembers,
    ownTokenManager:
      ownTokenManager === undefined
        ? undefined
        : { creation: seam.snippet(ownTokenManager), type: 'jj.TokenSource', input: 'jj.TextInput' },
    nodeType: NODE_TYPE,
    // `jj_reset` sees to all of it.
    hasModuleState: false,
    libraryNames: [...seam.libraryNames],
  };
}
