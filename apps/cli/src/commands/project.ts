import { dirname, isAbsolute, join } from 'node:path';
import { build } from '@jjlab/engine';
import { findMains, loadGrammar } from '@jjlab/project/node';
import { type ProjectReport, reportOn } from '@jjlab/project/report';
import { formatProject } from '../print/project';
import { warnAboutFile } from '../report-error';
import { FINE } from '../status';
import { stdout } from '../terminal';
import type { GapFlags } from './flags';

export async function run(path: string, flags: GapFlags): Promise<number> {
  const grammar = await loadGrammar(path, flags.overrides, warnAboutFile, flags);
  const found = await reportOn(grammar);
  const { parser } = await build(grammar.source);
  const name = parser?.checked.dialect ?? 'javacc-7';
  const home = dirname(grammar.name);
  const report = {
    grammar: grammar.name,
    ...fromHere(found, home),
    usedFiles: parser?.usedFiles.map((it) => pathFrom(home, it)),
    mains: await findMains(grammar),
  };
  if (name !== 'javacc-7') report.dialect ??= { name, from: 'grammar' };
  if (flags.json) await stdout.printJson(report);
  else stdout.print(formatProject(report, stdout.style, flags.verbose));
  return FINE;
}

function pathFrom(home: string, path: string): string {
  return isAbsolute(path) ? path : join(home, path);
}

/** With paths that start where the grammar's own does. */
function fromHere(report: ProjectReport, home: string): ProjectReport {
  const move = (path: string): string => pathFrom(home, path);
  const withFile = <Item extends { file?: string }>(it: Item): Item => ({
    ...it,
    file: it.file && move(it.file),
  });
  return {
    ...report,
    settingsFile: report.settingsFile && move(report.settingsFile),
    top: report.top && move(report.top),
    builds: report.builds.map(withFile),
    roots: report.roots.map((it) => ({
      ...it,
      path: move(it.path),
      statedIn: it.statedIn && move(it.statedIn),
    })),
    options: report.options.map(withFile),
    encoding: report.encoding && withFile(report.encoding),
    dialect: report.dialect && withFile(report.dialect),
    files: report.files.map(move),
    generated: report.generated.map(withFile),
    grammars: report.grammars.map(withFile),
    resources: report.resources.map(withFile),
  };
}
