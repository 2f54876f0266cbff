import type { GrammarSource } from '@jjlab/model';

/**
 * The source with only those of the found files that the translation needs, be it for one of the `variants`. Where a
 * grammar has errors, there is no telling, and all are kept.
 */
export async function withUsedFiles(
  source: GrammarSource,
  variants: GrammarSource[] = [],
): Promise<GrammarSource> {
  if (![source, ...variants].some((it) => it.sourcePath)) return source;
  const { build } = await import('@jjlab/engine');
  const used: Required<Pick<GrammarSource, 'files' | 'grammarOptions' | 'resources'>> = {
    files: {},
    grammarOptions: {},
    resources: {},
  };
  for (const it of [source, ...variants]) {
    const { files = {}, grammarOptions = {}, resources } = it;
    for (const name of (await build(it)).parser?.usedFiles ?? Object.keys(files)) {
      used.files[name] = files[name];
      if (Object.hasOwn(grammarOptions, name)) used.grammarOptions[name] = grammarOptions[name];
    }
    Object.assign(used.resources, resources);
  }
  const kept = Object.entries(used).filter(([, values]) => Object.keys(values).length > 0);
  const { grammar, fileName, settings } = source;
  return { grammar, fileName, settings, ...Object.fromEntries(kept) };
}
