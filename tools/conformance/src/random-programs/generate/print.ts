import type { Program } from '../../java-runs';
import { type SourceFile, textOf } from './code';

const JDK_IMPORTS: [packageName: string, use: RegExp][] = [
  ['java.util', /List|Map|Set|Deque|Arrays|Collection|Optional|Objects|Comparator|Iterator/],
  ['java.util.function', /Supplier|Function|Consumer|Predicate|Operator/],
  ['java.util.stream', /Stream|Collectors/],
];

export const qualifiedName = ({ packageName, name }: Pick<SourceFile, 'packageName' | 'name'>): string =>
  packageName ? `${packageName}.${name}` : name;

export const pathOf = (file: SourceFile): string => `${qualifiedName(file).replaceAll('.', '/')}.java`;

function indent(text: string): string {
  let depth = 0;
  const lines = text.split('\n').filter(Boolean);
  const indented = lines.map((line) => {
    if (line.startsWith('}')) depth--;
    return `${'  '.repeat(line.endsWith('{') ? depth++ : depth)}${line}\n`;
  });
  return indented.join('');
}

/** The generator writes qualified names. They are shortened here, wherever that is not ambiguous. */
function printFile(file: SourceFile, all: SourceFile[]): string {
  let text = textOf(file.code);
  const head = file.packageName ? [`package ${file.packageName};`] : [];
  for (const [name, use] of JDK_IMPORTS) if (use.test(text)) head.push(`import ${name}.*;`);
  if (file.imports === 'static' && text.includes('log.Log.seen')) {
    head.push('import static log.Log.seen;');
    text = text.replaceAll('log.Log.seen', 'seen');
  }
  for (const other of all.filter((it) => it.packageName)) {
    const isForeign = other.packageName !== file.packageName;
    if (isForeign && (file.imports === 'none' || all.some((it) => it !== other && it.name === other.name)))
      continue;
    const before = text;
    text = text.replace(new RegExp(`\\b${qualifiedName(other).replaceAll('.', '\\.')}\\b`, 'g'), other.name);
    if (isForeign && text !== before)
      head.push(`import ${other.packageName}.${file.imports === 'package' ? '*' : other.name};`);
  }
  if (file.imports !== 'none')
    text = text.replace(new RegExp(`(?<![.\\w])${file.name}\\.(?=Nested\\d)`, 'g'), '');
  return indent([...new Set(head), text].join('\n'));
}

export function print(files: SourceFile[]): Program {
  const left = files.filter((it) => textOf(it.code).trim());
  return { main: 'Main', files: Object.fromEntries(left.map((it) => [pathOf(it), printFile(it, left)])) };
}
