import { formatProfile, type ProfileOrder } from '../print/profile';
import { AT_FAULT } from '../status';
import { stdout } from '../terminal';
import { type GapFlags, refuseSecondStdin } from './flags';
import { chooseStart, printVerdict } from './parse';
import { forEachInput, openSession } from './run-inputs';

interface ProfileFlags extends GapFlags {
  sort: ProfileOrder;
  top: number;
}

export async function run(grammarPath: string, paths: string[], flags: ProfileFlags): Promise<number> {
  refuseSecondStdin([grammarPath, ...paths]);
  const session = await openSession(grammarPath, flags);
  if (!session) return AT_FAULT;
  const start = chooseStart(session);
  return forEachInput(session, paths, flags, async (input, file) => {
    const { result, ...profile } = session.tracer().profile(input.text, start);
    if (flags.json) {
      await stdout.printJson({ file, ...result, ...profile });
    } else {
      if (paths.length > 1) stdout.print([stdout.style.bold(`${input.name}:`)]);
      await stdout.printAll(
        formatProfile(profile, session.texts.grammar, flags.sort, flags.top, stdout.style),
      );
      printVerdict(result, input, session);
    }
    return result;
  });
}
