import { compileGrammar, type Diagnostic, type ParseResult } from '@jjlab/engine';
import { applyEdits } from '@jjlab/grammar';
import type { GrammarSource } from '@jjlab/project';

async function parse(
  source: GrammarSource,
  { start, input }: { start: string; input: string },
): Promise<ParseResult | undefined> {
  return (await compileGrammar(source)).runner?.parse(input, start);
}

function isWhole(result: ParseResult | undefined): boolean {
  return result !== undefined && result.ok && !result.unread;
}

/** Tries a conflict's example and its first fix on the ordinary parser, which played no part in finding them. */
export async function confirm(
  source: GrammarSource,
  { example, fixes }: Diagnostic,
): Promise<{ before?: boolean; after?: boolean; fixed?: string }> {
  const fixed = fixes && applyEdits(source.grammar, fixes[0].edits);
  if (!example) return { fixed };
  const before = isWhole(await parse(source, example));
  return {
    before,
    fixed,
    after: fixed === undefined ? undefined : isWhole(await parse({ ...source, grammar: fixed }, example)),
  };
}
