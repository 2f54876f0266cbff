import type { Problem } from '@jjlab/grammar';
import type {
  ActionLanguage,
  Embedding,
  EmbeddingContext,
  MethodSpan,
  ModuleParts,
  HostSettings,
} from '../action-language';
import type { CheckedGrammar } from '../check';
import { checkExportedNames } from '../checks/check-exported-names';
import { checkHost } from '../checks/check-host';
import { type Modes, passesFor } from '../passes';
import { lower } from '../plan/lower';
import type { Plan } from '../plan/plan';
import type { Site } from '../plan/sites';
import type { Snippet } from '../snippet';
import { nodeNamesOf } from './names';
import { print, printCompanion } from './print';
import type { FinishedCode } from './writer';

export interface EmitOptions extends Modes {
  /** A TypeScript module to ship, or a script to run at once. */
  target: 'module' | 'script';
  /** For a module: what it imports the runtime from. */
  runtimeSpecifier?: string;
  host?: HostSettings;
}

export interface EmittedParser {
  /** What the action language found. With an error among them, `link` must not be called. */
  problems: Problem[];
  /** Whether a run can leave something behind outside the parser object. */
  hasModuleState: boolean;
  /** For a module: what it imports from its action language's library. */
  libraryNames: readonly string[];
  missing: ModuleParts['missing'];
  methods: readonly MethodSpan[];
  usedFiles: readonly string[];
  main: ModuleParts['main'];
  /** What the numbers that a traced parser reports stand for. */
  readonly sites: readonly Site[];
  /**
   * A module is a TypeScript file. A script is the body of a function of `jj` and `$`, the runtime and the library. That function returns
   * another, which takes a `ScriptHost` and gives a fresh parser class.
   */
  link(): FinishedCode;
  /** The same parser with other passes. Its code is not translated again. */
  inModes(modes: Modes): EmittedParser;
}

export function embeddingContextOf(
  checked: CheckedGrammar,
  typed: boolean,
  host: HostSettings,
): EmbeddingContext {
  return { checked, typed, host, nodeNames: nodeNamesOf(checked) };
}

function throughPasses(lowered: Plan, modes: Modes): Plan {
  return passesFor(lowered.context.checked.options, modes).reduce((it, pass) => pass(it), lowered);
}

/** Declares the classes and constants of a further parser within another's code, with `name` in place of its own. */
export function emitCompanion(context: EmbeddingContext, name: string, embedding: Embedding): Snippet {
  const renamed = { ...context, checked: { ...context.checked, parserName: name } };
  return printCompanion(throughPasses(lower(renamed, embedding), { tree: false }));
}

/** The back half of the pipeline: lowering, passes, printing. A check needs only the first, so the others wait. */
export function emitParser(
  checked: CheckedGrammar,
  language: ActionLanguage,
  options: EmitOptions,
): EmittedParser {
  const typed = options.target === 'module';
  const context = embeddingContextOf(checked, typed, options.host ?? {});
  const lowered = lower(context, language(context));
  const {
    problems,
    hasModuleState,
    libraryNames = [],
    missing,
    methods = [],
    usedFiles = [],
    main,
  } = lowered.parts;
  const found = [...checkExportedNames(checked), ...checkHost(context), ...problems];
  const inModes = (modes: Modes): EmittedParser => {
    let plan: Plan | undefined;
    const planned = (): Plan => (plan ??= throughPasses(lowered, modes));
    return {
      problems: found,
      hasModuleState,
      libraryNames,
      missing,
      methods,
      usedFiles,
      main,
      get sites() {
        return planned().sites;
      },
      link: () => print(planned(), options.runtimeSpecifier),
      inModes,
    };
  };
  return inModes(options);
}
