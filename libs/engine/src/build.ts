import {
  type ActionLanguage,
  check,
  type CheckedGrammar,
  type CheckOutcome,
  CoveragePoints,
  type EmitOptions,
  emitParser,
  type EmittedParser,
  noActions,
} from '@jjlab/compiler';
import { locate, type Problem, silencerOf } from '@jjlab/grammar';
import { type Diagnostic, type GrammarSource, hasErrors, type Outline, type Settings } from '@jjlab/model';
import type { Artifact, GrammarFacts, Launch, Mode } from './artifact';
import { readingCode } from './load-error';
import { outlineOf } from './outline';

/** With `ship`, the parser is a module with these options, and not a script that can be loaded. */
type BuildMode = Mode & { ship?: Pick<EmitOptions, 'tree' | 'runtimeSpecifier'> };

export interface Build {
  diagnostics: Diagnostic[];
  outline: Outline;
  /** The diagnostics with their offsets, and those that a comment keeps out of them. */
  problems: Problem[];
  silenced: Problem[];
  /** Absent if there are errors. */
  parser?: BuiltParser;
}

/** From a project's sources to its parser. None of the grammar's code runs. */
export async function build(source: GrammarSource, mode: BuildMode = {}): Promise<Build> {
  const { resolved, checked, problems } = checkSyntax(source);
  const outline = outlineOf(resolved);
  const language = checked && (mode.withoutCode ? noActions : await languageOf(checked));
  const start = source.settings?.start ?? outline.defaultStart;
  const parser = language && new BuiltParser(source, start, checked, language, mode);
  const all = [...problems, ...(parser?.emitted.problems ?? [])];
  const isSilenced = silencerOf(resolved.grammar);
  const kept = all.filter((it) => !isSilenced(it));
  return {
    diagnostics: locate(kept, source),
    outline: { ...outline, ...(parser?.emitted.main && { main: parser.emitted.main }) },
    problems: kept,
    silenced: all.filter(isSilenced),
    parser: parser && !hasErrors(parser.emitted.problems) ? parser : undefined,
  };
}

/** A checked grammar, from which the parser of any mode can be had without checking it again. */
export class BuiltParser {
  /** In the mode that it was built for. */
  readonly emitted: EmittedParser;
  private numbering: CoveragePoints | undefined;

  constructor(
    private readonly source: GrammarSource,
    readonly start: string | undefined,
    readonly checked: CheckedGrammar,
    private readonly language: ActionLanguage,
    private readonly mode: BuildMode,
  ) {
    this.emitted = this.emit(mode);
  }

  /** Those of the source's files that its code needs. */
  get usedFiles(): readonly string[] {
    return this.emitted.usedFiles;
  }

  /** They depend only on the grammar's text. */
  get points(): CoveragePoints {
    return (this.numbering ??= new CoveragePoints(this.checked.syntax));
  }

  /** In the mode that it was built for, or with some changes to that. Throws `LoadError`. */
  artifact(changes: Mode = {}): Artifact {
    const mode = { ...this.mode, ...changes };
    const isAsBuilt = Object.entries(changes).every(
      ([name, isOn]) => !isOn === !this.mode[name as keyof Mode],
    );
    const hasSameCode = !mode.withoutCode === !this.mode.withoutCode;
    const emitted = isAsBuilt
      ? this.emitted
      : hasSameCode
        ? this.emitted.inModes(this.optionsOf(mode))
        : this.emit(mode);
    const { text, origins } = readingCode(() => emitted.link());
    return {
      grammar: { ...factsOf(this.checked), ...(mode.withoutCode && { jjtree: false }) },
      fileName: this.source.fileName ?? `${this.checked.parserName}.jj`,
      files: this.source.files,
      resources: this.source.resources,
      code: { text, origins: [...origins] },
      hasModuleState: emitted.hasModuleState,
      missing: [...(emitted.missing ?? [])].map(([cause, { position: _, ...missing }]) => [cause, missing]),
      methods: emitted.methods,
      start: this.start,
      launch: mode.withoutCode ? undefined : launchOf(this.source.settings),
      repeats: this.source.settings?.repeat ?? false,
      ...(mode.trace && { sites: emitted.sites }),
      ...(mode.coverage && { points: { count: this.points.list.length, ofKind: [...this.points.ofKind] } }),
    };
  }

  private optionsOf({ trace, coverage, deep, ship, runsAlone }: BuildMode): EmitOptions {
    const form = ship
      ? ({ target: 'module', ...ship } as const)
      : ({ target: 'script', tree: !runsAlone } as const);
    return { ...form, trace, deep, coverage: coverage ? this.points : undefined };
  }

  private emit(mode: BuildMode): EmittedParser {
    const { checked, start } = this;
    const { settings, files, resources, sourcePath, grammarOptions } = this.source;
    const options = this.optionsOf(mode);
    if (!mode.withoutCode)
      return emitParser(checked, this.language, {
        ...options,
        host: { ...settings, files, resources, sourcePath, grammarOptions, start, runsAlone: mode.runsAlone },
      });
    const host = { lexicalState: settings?.lexicalState };
    return emitParser({ ...checked, jjtree: false }, noActions, { ...options, host });
  }
}

function launchOf({ main, entry, arguments: given = [], inputFile }: Settings = {}): Launch | undefined {
  if (main === undefined) return entry === undefined ? undefined : { way: 'entry', arguments: [] };
  const texts = given.flatMap((it) => (typeof it === 'object' ? [] : String(it)));
  return { way: 'main', arguments: texts, inputFile: inputFile ?? texts.find((it) => !it.startsWith('-')) };
}

/** Checks a grammar apart from its embedded code. */
export function checkSyntax({ grammar: text, fileName, settings, files }: GrammarSource): CheckOutcome {
  return check({ text, fileName, overrides: settings?.options, dialect: settings?.dialect, files });
}

async function languageOf({ grammar }: CheckedGrammar): Promise<ActionLanguage> {
  return grammar.language === 'typescript'
    ? (await import('@jjlab/compiler/typescript')).typeScriptActions
    : (await import('@jjlab/java')).javaActions;
}

function factsOf({
  grammar,
  jjtree,
  automaton,
  syntax: { productions, tokens },
}: CheckedGrammar): GrammarFacts {
  return {
    text: grammar.text,
    jjtree,
    automaton,
    productions: [...productions.values()].map(({ name, start, end }) => ({ name, start, end })),
    tokens: {
      // Of a token's pattern, only a string is ever shown.
      kinds: tokens.kinds.map(({ regex, action, ...kind }) =>
        regex?.type === 'string' ? { ...kind, regex } : kind,
      ),
      states: tokens.states,
    },
  };
}
