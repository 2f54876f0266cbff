import { projectOfCase } from '@jjlab/golden/node';
import type { CaseEvent } from '@jjlab/golden/node';
import type { Project, Settings } from '@jjlab/model';
import { encodeLink } from '@jjlab/project';
import { FileError } from '@jjlab/project/node';
import type { ReportedCase } from '../print/test-results';
import { DEFAULT_BASE } from '../usage/sharing';

/** Links hold the whole grammar. More of them, or longer ones, would bury the report. */
const MOST_LINKS = 10;
const LONGEST_LINK = 4000;

export function linkTo(project: Project, base: string): string {
  const url = new URL(base);
  url.hash = encodeLink(project);
  return url.href;
}

/** Gives each failure of a run its way into the playground. */
export class FailureLinks {
  private attempts = 0;

  constructor(
    private readonly base: string = DEFAULT_BASE,
    private readonly overrides: Settings = {},
    private readonly settingsFile?: string,
  ) {}

  async add({ result, source }: CaseEvent): Promise<ReportedCase> {
    // The playground can load neither imports nor files.
    if (result.status !== 'failed' || result.blocked || !source || source.needsDisk) return result;
    const { file, loaded } = source;
    try {
      const project = this.attempts++ < MOST_LINKS && (await projectOfCase(file, loaded, () => undefined));
      const link = project && linkTo(project, this.base);
      if (link && link.length <= LONGEST_LINK) return { ...result, link };
    } catch (error) {
      // The case has failed for the same reason, and says so.
      if (error instanceof FileError) return result;
      throw error;
    }
    const { encoding, options = {} } = this.overrides;
    const words = [
      ...['jjlab', 'link', file.grammar.given, '--case'],
      loaded.test.name ? `${file.file}:${loaded.test.line}` : file.file,
      ...Object.entries(options).map(([name, value]) => `-${name}=${value}`),
      ...(encoding === undefined ? [] : ['--encoding', encoding]),
      ...(this.settingsFile === undefined ? [] : ['--settings', this.settingsFile]),
      ...(this.base === DEFAULT_BASE ? [] : ['--base', this.base]),
    ];
    return { ...result, linkCommand: words.map(quoteForShell).join(' ') };
  }
}

function quoteForShell(word: string): string {
  if (process.platform === 'win32') return /^[\w./\\:=-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./:=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
