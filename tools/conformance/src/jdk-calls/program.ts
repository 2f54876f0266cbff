import type { Program } from '../java-runs';
import CALLS from './Calls.java?raw';
import { spell } from './catalogue';
import type { Sequence, Variable } from './sequence';

const IMPORTS = [
  'io',
  'lang.ref',
  'lang.reflect',
  'math',
  'net',
  'nio',
  'nio.channels',
  'nio.charset',
  'nio.file',
  'nio.file.attribute',
  'security',
  'text',
  'time',
  'time.chrono',
  'time.format',
  'time.temporal',
  'time.zone',
  'util',
  'util.concurrent',
  'util.concurrent.atomic',
  'util.concurrent.locks',
  'util.function',
  'util.logging',
  'util.regex',
  'util.stream',
]
  .map((name) => `import java.${name}.*;\n`)
  .join('')
  .concat(
    'import java.sql.SQLException; import java.sql.Time; import java.sql.Timestamp; import java.util.Formatter;\n',
  );

/** A sequence as Java: the fields of a class, and a line for each step. */
export interface Script {
  fields: string;
  steps: string[];
}

export const seeing = (code: string, isUnordered: boolean): string =>
  `${isUnordered ? 'seeSorted' : 'see'}(${code});`;

/** The last step shows all the objects, since a call may change what it does not name. */
export function scriptOf(sequence: Sequence): Script {
  const variables = sequence.flatMap(({ makes }) => makes ?? []);
  const states = (shown: Variable[]): string =>
    shown.map(({ name, isUnordered }) => ` ${seeing(name, isUnordered)}`).join('');
  return {
    fields: variables.map(({ name, type }) => `${spell(type)} ${name};`).join(' '),
    steps: sequence.map(
      ({ code, uses }, index) =>
        `try { ${code} } catch (Throwable t) { threw(t); }${states(index === sequence.length - 1 ? variables.filter(({ isStale }) => !isStale) : uses)}`,
    ),
  };
}

export function programOf(scripts: Script[]): Program {
  const classes = scripts.map(
    ({ fields, steps }, index) =>
      `class Case${index} extends Calls { ${fields} void run() {\n${steps.map((step) => `${step} end();\n`).join('')}} }\n`,
  );
  const runs = scripts.map((_, index) => `new Case${index}().run(); System.out.print("\\u00a7");\n`);
  const main = `public class Main { public static void main(String[] args) {\nTimeZone.setDefault(TimeZone.getTimeZone("UTC"));\n${runs.join('')}} }\n`;
  return { main: 'Main', files: { 'Calls.java': CALLS, 'Main.java': IMPORTS + classes.join('') + main } };
}

/** What each step of each script printed. The last script is empty, or is the one in which the run stopped. */
export const printedBy = (output: string): string[][] =>
  output.split('§').map((script) => script.split('¶').slice(0, -1));
