import { totalmem } from 'node:os';
import type { Diagnostic, Failure } from '@jjlab/model';
import { findMains, type GrammarFile, loadGrammar, STDIN } from '@jjlab/project/node';
import { Stopped, Supervisor } from '@jjlab/supervisor';
import { thread } from '@jjlab/supervisor/node';
import { builtFile } from '../built-files';
import { GapTally } from '../print/gap-tally';
import { formatNotice } from '../print/notice';
import { ProjectTexts } from '../print/project-texts';
import { formatFailure } from '../print/run-notices';
import { warnAboutFile } from '../report-error';
import type { RunJob, RunReply } from '../running/answer-run';
import { findExcerpt } from '../running/find-excerpt';
import { AT_FAULT, UsageError } from '../status';
import { stderr } from '../terminal';
import type { GapFlags } from './flags';
import { reportBrokenGrammar } from './run-inputs';

interface RunFlags extends GapFlags {
  main?: string;
  source?: string[];
}

/** The heap is a JVM's by default, and the stack holds more calls than a JVM's. */
const LIMITS = {
  stackSizeMb: 16,
  maxYoungGenerationSizeMb: 192,
  maxOldGenerationSizeMb: Math.ceil(totalmem() / 4 / 2 ** 20),
};

export async function run(grammarPath: string, args: string[], flags: RunFlags): Promise<number> {
  if (grammarPath === STDIN)
    throw new UsageError("Standard input is the program's, so name the grammar's file.");
  if (flags.json)
    throw new UsageError(
      'The output of "run" is the program\'s own. For JSON, use "parse" with the setting "main".',
    );
  const supervisor = new Supervisor<RunJob>(
    thread(builtFile('run-worker.js'), { resourceLimits: LIMITS }),
  ).warmUp();
  try {
    const grammar = await loadProgram(grammarPath, flags);
    const job = { source: grammar.source, args, classPath: grammar.classPath };
    const reply = (await supervisor.run(job, { seconds: Infinity })) as RunReply | Diagnostic[];
    if (!Array.isArray(reply)) return report(grammar, reply, flags);
    const errors = reply.filter(({ severity }) => severity === 'error');
    const mistyped = errors.find(({ setting, file }) => setting?.[0] === 'main' && file === undefined);
    if (mistyped) throw new UsageError(`${grammar.name}: ${mistyped.message}`);
    await reportBrokenGrammar(grammar, errors, flags);
    return AT_FAULT;
  } catch (error) {
    if (!(error instanceof Stopped && error.stop.reason === 'memory')) throw error;
    stderr.print(['Exception in thread "main" java.lang.OutOfMemoryError: Java heap space']);
    return AT_FAULT;
  } finally {
    supervisor.stop();
  }
}

async function loadProgram(path: string, flags: RunFlags): Promise<GrammarFile> {
  const load = (main?: string): Promise<GrammarFile> =>
    loadGrammar(path, { ...flags.overrides, main }, warnOnce, flags);
  const warned = new Set<string>();
  const warnOnce = (file: string, message: string): void => {
    if (warned.size < warned.add(`${file} ${message}`).size) warnAboutFile(file, message);
  };
  const grammar = await load(flags.main);
  if (grammar.source.settings.main !== undefined) return grammar;
  const mains = await findMains(grammar);
  if (mains.length === 1) return load(mains[0]);
  throw new UsageError(
    mains.length === 0
      ? `No class with a main uses the parser of ${grammar.name}. Name one with --main, add its file with --source, or use "jjlab parse".`
      : `${mains.length} classes have a main. Choose one:${mains.map((it) => `\n--main ${it}`).join('')}`,
  );
}

/** jjlab's own remarks follow all that the program has printed. */
function report(grammar: GrammarFile, reply: RunReply, { strict, verbose }: RunFlags): number {
  const { style } = stderr;
  const gaps = new GapTally();
  gaps.add(grammar, reply);
  const refusals = strict ? gaps.refusals() : [];
  stderr.print([
    ...(reply.failure ? formatEnding(reply.failure, reply, grammar) : []),
    ...gaps.formatAssumptions(style),
    ...gaps.formatSkipped({ style, verbose }),
    ...refusals.flatMap(({ file, message }) =>
      formatNotice({ where: file, severity: 'error', message }, style),
    ),
  ]);
  return refusals.length > 0 ? AT_FAULT : reply.status & 0xff;
}

function formatEnding(failure: Failure, reply: RunReply, grammar: GrammarFile): string[] {
  const { kind, message, thrownAt } = failure;
  const texts = new ProjectTexts(grammar);
  if (kind === 'action' || kind === 'limit') {
    const where = thrownAt ? texts.at(thrownAt) : grammar.name;
    return formatNotice({ where, severity: 'error', label: 'stopped', message }, stderr.style);
  }
  const found = findExcerpt(failure, reply);
  return found ? formatFailure(found.failure, found.input, stderr.style, texts) : [];
}
