import { encodeLink } from '@jjlab/project';
import { loadGrammar, readText } from '@jjlab/project/node';
import { warnAboutFile } from '../report-error';
import { FINE, UsageError } from '../status';
import { stdout } from '../terminal';
import { refuseSecondStdin } from './flags';
import type { Flags } from './flags';

export async function run(
  grammarPath: string,
  inputPath: string | undefined,
  flags: Flags & { base: string },
): Promise<number> {
  refuseSecondStdin([grammarPath, inputPath]);
  if (!URL.canParse(flags.base) || !/^https?:\/\//i.test(flags.base)) {
    throw new UsageError(
      `--base needs an address that begins with http:// or https://, not "${flags.base}".`,
    );
  }
  const { source } = await loadGrammar(grammarPath, flags.overrides, warnAboutFile);
  // These are about files on disk, and a link holds text.
  const { encoding, tests, sources, ...settings } = source.settings;
  const input =
    inputPath === undefined ? undefined : await readText(inputPath, { encoding, warn: warnAboutFile });

  const url = new URL(flags.base);
  url.hash = encodeLink({ ...source, settings, input: input?.text });
  if (flags.json) await stdout.printJson({ url: url.href });
  else stdout.print([url.href]);
  return FINE;
}
