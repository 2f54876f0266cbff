// What a translation has to tell, as diagnostics.
import { LineIndex } from '@jjlab/charstream';
import { error, nameSpanOf, type Problem, type Span, warning } from '@jjlab/grammar';
import type { SettingPath } from '@jjlab/model';
import type { Flow } from '../analyse/flow-state';
import type { JavaClass } from '../model/java-class';
import type { Site } from '../tree/tree';
import type { Program } from './program';

/** `entry` is where in the grammar to place what has no place there. */
export function placeOf(
  { source: { origin, name, base }, start, end }: Site,
  entry: Span,
): Pick<Problem, 'span' | 'inFile'> {
  if (base === undefined || start < 0) return { span: entry };
  return origin === 'grammar'
    ? { span: { start, end } }
    : { span: entry, inFile: { name, span: { start, end } } };
}

function describe({ source, start }: Site): string {
  return `line ${new LineIndex(source.text).lineAt(start)} of ${source.name}`;
}

/** As in "the setting for the field depth". */
function describeSetting([section, key]: SettingPath): string {
  if (section === 'fields') return `the field ${key}`;
  if (section === 'answers') return `the answer for ${key}`;
  if (section === 'arguments' && key !== undefined) return `argument ${Number(key) + 1}`;
  if (section === 'main') return 'the main class';
  return section === 'tokenManager' ? 'the token manager' : `the ${section}`;
}

function remarksOf({ reach }: Program, entry: Span): Problem[] {
  const problems = new Map<string, Problem>();
  for (const { code, text, site } of reach.remarks) {
    const { setting, origin, name, text: all } = site.source;
    if (setting && code !== 'bad-setting') continue;
    const message = setting
      ? `The setting for ${describeSetting(setting)} cannot be used: ${text}.`
      : origin === 'jdk' || origin === 'javacc'
        ? `In ${describe(site)}: ${text}`
        : text;
    const problem = setting
      ? { ...error(code, entry, message), setting }
      : { ...warning(code, entry, message), ...placeOf(site, entry) };
    // Outside the grammar, a line gets each message once.
    const key = `${message} ${setting ? '' : `${name} ${origin === 'grammar' ? site.start : all.lastIndexOf('\n', site.start)}`}`;
    if (!problems.has(key)) problems.set(key, problem);
  }
  return [...problems.values()];
}

function unusedAnswersOf({ resolver }: Program, entry: Span): Problem[] {
  return [...resolver.answers.values()].flatMap(({ key, isUsed }) => {
    const message = `The answer for ${key} is never used: the code that runs has no such call or name.`;
    return isUsed ? [] : { ...warning('bad-setting', entry, message), setting: ['answers', key] };
  });
}

function siteOf({ unit: { source }, declaration: { start, end } }: JavaClass): Site {
  return { source, start, end };
}

/** JavaCC writes the parser and the token manager anew, so old copies of them are passed over. */
function duplicatesOf({ classes }: Program, entry: Span): Problem[] {
  return classes.table.duplicates.flatMap(({ ignored, used }) => {
    if (used?.role) return [];
    const message = used
      ? `The class ${ignored.qualifiedName} is given twice. The one in ${describe(siteOf(used))} is used, and this one is not.`
      : `The class ${ignored.qualifiedName} is part of the language. jjlab's own is used, and this one is not.`;
    return { ...warning('duplicate-class', entry, message), ...placeOf(siteOf(ignored), entry) };
  });
}

export function problemsOf(program: Program): Problem[] {
  const entry = nameSpanOf(program.context.checked.grammar);
  return [remarksOf, unusedAnswersOf, duplicatesOf].flatMap((it) => it(program, entry));
}

/** A shipped parser has nobody to tell of an assumption, so each missing member that may cause one is named now. */
export function blindSpotsOf({ reach, context }: Program, flow: Flow): Problem[] {
  const entry = nameSpanOf(context.checked.grammar);
  return [...flow.membersBehind([...flow.steering.keys()])].flatMap(([cause, cell]) => {
    const [use, decision] = [reach.missing.get(cause)?.site, flow.steering.get(cell)];
    if (!use || !decision) return [];
    const where = decision.source.base === undefined || decision.start < 0 ? '' : ` at ${describe(decision)}`;
    const message = `What is parsed${where} depends on ${cause}, which is not available. Supply it or an answer in the settings.`;
    return { ...warning('assumption', entry, message), ...placeOf(use, entry) };
  });
}
