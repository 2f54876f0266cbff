import { formatFailure } from '../print/run-notices';
import { formatTokens } from '../print/tokens';
import { AT_FAULT } from '../status';
import { stderr, stdout } from '../terminal';
import { refuseSecondStdin } from './flags';
import type { GapFlags } from './flags';
import { forEachInput, openSession, printAssumptions } from './run-inputs';

export async function run(grammarPath: string, paths: string[], flags: GapFlags): Promise<number> {
  refuseSecondStdin([grammarPath, ...paths]);
  const session = await openSession(grammarPath, flags);
  if (!session) return AT_FAULT;
  return forEachInput(session, paths, flags, async (input, file) => {
    const result = session.runner.tokens(input.text);
    if (flags.json) {
      await stdout.printJson({ file, ...result });
    } else {
      if (paths.length > 1) stdout.print([stdout.style.bold(`${input.name}:`)]);
      await stdout.printAll(formatTokens(result.tokens, stdout.style));
      printAssumptions(session, result.assumptions);
      if (result.error) stderr.print(formatFailure(result.error, input, stderr.style, session.texts));
    }
    return result;
  });
}
