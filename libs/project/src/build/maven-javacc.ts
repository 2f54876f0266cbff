// The Maven plugins that run JavaCC: MojoHaus's, the JavaCC project's own, and ParserGeneratorCC's.
import { OPTION_NAMES } from '@jjlab/compiler/options';
import type { Dialect } from '@jjlab/model';
import { contains, relative } from '../find/paths';
import { type Generation, matchesPattern, optionNamed } from './build';
import type { Execution, Pom } from './pom';
import { type Element, select, textAt } from './xml';

export function generationIn(pom: Pom, grammar: string): Generation | undefined {
  const all = pom.executionsOf((it) => /^(ph-)?javacc-maven-plugin$/.test(it));
  const own = all.filter((it) => isFor(pom, it, grammar));
  if (own.length === 0) return undefined;
  // After the goal jjtree, another execution gives its output to JavaCC.
  const next = own.every(({ goals }) => goals.join() === 'jjtree')
    ? all.filter((it) => it.goals.includes('javacc') && readsOutputOf(pom, it, own[0]))
    : [];
  const options: Generation['options'] = {};
  for (const parameter of [...own, ...next.slice(0, 1)].flatMap((it) => it.configuration)) {
    for (const [name, text] of settingsOf(parameter)) {
      const [option, value] = [optionNamed(name, OPTION_NAMES), pom.value(text)];
      if (option && value) options[option] ??= value;
    }
  }
  return { options, dialect: dialectOf(pom, own[0]) };
}

/** Newer plugins take JavaCC's own arguments, such as `-STATIC=false`, in a list. */
function settingsOf({ name, text, children }: Element): [name: string, value: string][] {
  if (!name.endsWith('CmdLineArgs')) return [[name, text]];
  return children.flatMap((it) => {
    const [, option, value = 'true'] = /^-(\w+)(?:[=:]"?(.*?)"?)?$/.exec(it.text) ?? [];
    return option ? [[option, value]] : [];
  });
}

function parameterOf({ configuration }: Execution, name: string): Element | undefined {
  return configuration.find((it) => it.name === name);
}

function isFor(pom: Pom, execution: Execution, grammar: string): boolean {
  const isTree = /\.jjt$/i.test(grammar);
  const fits = (goal: string): boolean => (isTree ? goal.startsWith('jjtree') : goal === 'javacc');
  if (execution.goals.length > 0 && !execution.goals.some(fits)) return false;
  const stated = parameterOf(execution, 'sourceDirectory')?.text;
  const folder = pom.path(stated ?? `src/main/${isTree ? 'jjtree' : 'javacc'}`);
  if (!folder || !contains(folder, grammar)) return false;
  const verdicts = (name: string): boolean[] =>
    select(parameterOf(execution, name), '*').map(({ text }) =>
      matchesPattern(pom.value(text) ?? text, relative(folder, grammar)),
    );
  const included = verdicts('includes');
  return (included.length === 0 || included.includes(true)) && !verdicts('excludes').includes(true);
}

function readsOutputOf(pom: Pom, javacc: Execution, jjtree: Execution): boolean {
  const usual = '${project.build.directory}/generated-sources/jjtree';
  const written = pom.path(parameterOf(jjtree, 'outputDirectory')?.text ?? usual);
  const read = pom.path(parameterOf(javacc, 'sourceDirectory')?.text);
  return !read || !written || contains(read, written) || contains(written, read);
}

function dialectOf(
  pom: Pom,
  { artifact, version = '', dependencies, configuration }: Execution,
): Dialect | undefined {
  // Before its version 4, that plugin ran JavaCC.
  if (artifact.startsWith('ph-')) return /^[1-3]\./.test(version) ? undefined : 'parser-generator-cc';
  const isEight = (dependency: Element): boolean =>
    /^org\.javacc(\.generator)?$/.test(textAt(dependency, 'groupId') ?? '') ||
    /^javacc-(core|java)$/.test(textAt(dependency, 'artifactId') ?? '') ||
    (textAt(dependency, 'artifactId') === 'javacc' &&
      /^\[?8\./.test(pom.value(textAt(dependency, 'version')) ?? ''));
  const namesGenerator = configuration.some((it) => it.name === 'codeGenerator');
  return namesGenerator || dependencies.some(isEight) ? 'javacc-8' : undefined;
}
