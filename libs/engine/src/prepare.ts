import { LineIndex } from '@jjlab/charstream';
import {
  type ActionLanguage,
  check,
  type CheckedGrammar,
  type CheckOutcome,
  defaultStartOf,
  type EmitOptions,
  emitParser,
  type EmittedParser,
  literalOf,
  nameOf,
  type ResolvedGrammar,
} from '@jjlab/compiler';
import { hasErrors, type Problem, silencerOf } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';
import type { Outline } from './outline';

export interface Prepared {
  problems: Problem[];
  /** Those that a comment keeps out of `problems`. */
  silenced: Problem[];
  lines: LineIndex;
  outline: Outline;
  /** Absent if there are errors. */
  parser?: {
    checked: CheckedGrammar;
    emitted: EmittedParser;
    library?: object;
    /** Emits the same parser with other switches. */
    emitWith: (switches: Partial<EmitOptions>) => EmittedParser;
  };
}

/** Checks a grammar apart from its embedded code. */
export function checkSyntax({ grammar: text, fileName, settings }: GrammarSource): CheckOutcome {
  return check({ text, fileName, overrides: settings?.options });
}

/** Checks a grammar and its embedded code, and emits its parser. None of the grammar's code runs. */
export async function prepare(
  source: GrammarSource,
  given: EmitOptions | ((checked: CheckedGrammar) => EmitOptions),
): Promise<Prepared> {
  const { grammar: text, settings, files } = source;
  const { resolved, checked, problems: found } = checkSyntax(source);
  const isSilenced = silencerOf(resolved.grammar);
  const problems = found.filter((it) => !isSilenced(it));
  const prepared = {
    problems,
    silenced: found.filter(isSilenced),
    lines: new LineIndex(text),
    outline: outlineOf(resolved),
  };
  if (!checked) return prepared;
  const options = typeof given === 'function' ? given(checked) : given;
  const host = { ...settings, files, start: settings?.start ?? prepared.outline.defaultStart };
  const { language, library } = await loadLanguage(checked);
  const emitWith = (switches: Partial<EmitOptions>): EmittedParser =>
    emitParser(checked, language, { ...options, ...switches, host });
  const emitted = emitWith({});
  const parser = hasErrors(emitted.problems) ? undefined : { checked, emitted, library, emitWith };
  const all = [...found, ...emitted.problems];
  return {
    ...prepared,
    problems: all.filter((it) => !isSilenced(it)),
    silenced: all.filter(isSilenced),
    parser,
  };
}

async function loadLanguage({
  grammar,
}: CheckedGrammar): Promise<{ language: ActionLanguage; library?: object }> {
  if (grammar.language === 'typescript')
    return { language: (await import('@jjlab/compiler/typescript')).typeScriptActions };
  const { javaActions, library } = await import('@jjlab/java');
  return { language: javaActions, library };
}

function outlineOf(resolved: ResolvedGrammar): Outline {
  const { grammar, parserName, jjtree, syntax } = resolved;
  return {
    parserName,
    language: grammar.language,
    jjtree,
    productions: [...syntax.productions.values()].map(({ name, parameters, start, end }) => ({
      name: name.text,
      nameSpan: { start: name.start, end: name.end },
      span: { start, end },
      hasParameters: parameters.text.trim() !== '',
    })),
    tokens: syntax.tokens.kinds.map((it) => ({
      name: nameOf(it),
      role: it.role,
      literal: literalOf(it),
      span: it.span,
    })),
    states: syntax.tokens.states,
    defaultStart: defaultStartOf(resolved),
  };
}
