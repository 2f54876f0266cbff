import type { Origin, ProjectReport } from '@jjlab/project/report';
import { printable, type Style } from './style';

type Row = [text: string, remark?: string];

const MOST_ROWS = 20;

const VERDICTS: Record<ProjectReport['generated'][number]['verdict'], string> = {
  rewritten: 'made anew, as on every run of JavaCC',
  unedited: 'made anew, since its checksum shows no edit',
  edited: 'used, since it was edited',
  obsolete: 'made anew, since it is of an older JavaCC and has nothing of your own',
  'no-checksum': 'used, since it has no checksum',
};

const SEARCHES: Record<ProjectReport['search'], string> = {
  found: 'not searched, since the folder is shared with other things',
  named: 'not searched, since the setting "sources" names the files',
  none: 'not searched, since only a Java grammar in a file has one',
};

function whence({ from, file }: Origin): string {
  if (from === 'guess') return 'a guess';
  return `from ${file ?? (from === 'grammar' ? 'the grammar' : 'the command line')}`;
}

export function formatProject(
  report: ProjectReport & { grammar: string; mains: string[]; usedFiles?: string[] },
  style: Style,
  verbose = false,
): string[] {
  const section = (title: string, rows: Row[]): string[] => {
    const shown = verbose ? rows : rows.slice(0, MOST_ROWS);
    const lines = shown.map(
      ([text, remark]) => printable(text) + (remark ? style.dim(`  (${printable(remark)})`) : ''),
    );
    if (shown.length < rows.length)
      lines.push(style.dim(`… and ${rows.length - shown.length} more. --verbose lists all.`));
    return lines.map((line, at) => (at === 0 ? style.bold(title.padEnd(11)) : ' '.repeat(11)) + line);
  };
  const named = (it?: { name: string } & Origin): Row[] => (it ? [[it.name, whence(it)]] : []);
  const { top, isCut, settingsFile, files, mains } = report;
  const used = new Set(report.usedFiles ?? files);
  const java: Row[] = [
    ...files.filter((it) => used.has(it)).map((it): Row => [it]),
    ...files.filter((it) => !used.has(it)).map((it): Row => [it, 'mentioned, but not needed']),
  ];
  return [
    ...section('Grammar', [[report.grammar]]),
    ...section('Settings', settingsFile ? [[settingsFile]] : []),
    ...section('Project', [
      top ? [top, isCut ? 'too large to search in full' : undefined] : [SEARCHES[report.search]],
    ]),
    ...section(
      'Build',
      report.builds.map((it) => [it.file, it.tool]),
    ),
    ...section(
      'Roots',
      report.roots.map((it) => [it.path, it.statedIn ? `${it.reason}, by ${it.statedIn}` : it.reason]),
    ),
    ...section(
      'Options',
      report.options.map((it) => [`${it.name} = ${it.value}`, whence(it)]),
    ),
    ...section('Encoding', named(report.encoding)),
    ...section('Dialect', named(report.dialect)),
    ...section('Mains', mains.length > 0 ? mains.map((it) => [it]) : [['none']]),
    ...section(
      'Grammars',
      report.grammars.map(({ file, parser, options }) => [
        file,
        [parser, ...Object.entries(options).map(([name, value]) => `${name} = ${String(value)}`)].join(', '),
      ]),
    ),
    ...section(
      'Generated',
      report.generated.map((it) => [it.file, VERDICTS[it.verdict]]),
    ),
    ...section(
      'Resources',
      report.resources.map((it) => [it.file]),
    ),
    ...section('Java', files.length > 0 ? java : [['none']]),
  ];
}
