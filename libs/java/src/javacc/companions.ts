// The other grammars of a program. Their Java is translated with the first one's, and their parsers are emitted into its code.
import { check, type EmbeddingContext, embeddingContextOf } from '@jjlab/compiler';
import { nameSpanOf, type Problem, warning } from '@jjlab/grammar';
import type { Source } from '../model/type-scope';
import { Fragments } from './fragments';

/** A grammar of the program. */
export interface Member {
  context: EmbeddingContext;
  fragments: Fragments;
  /** What the emitted code calls its parser. */
  jsName: string;
}

/** One with errors is left out, and its classes are then missing code. */
export function companionsOf(
  { checked: first, host, typed }: EmbeddingContext,
  sources: readonly Source[],
): { members: Member[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const members = sources.flatMap((source, index): Member[] => {
    const { name, text } = source;
    const { checked, problems: found } = check({
      text,
      fileName: name,
      overrides: host.grammarOptions?.[name],
      ...(first.dialect !== 'javacc-7' && { dialect: first.dialect }),
    });
    // Of the settings, only the way in concerns it.
    const shared = typed ? {} : { main: host.main, entry: host.entry };
    const context = checked?.grammar.language === 'java' && embeddingContextOf(checked, false, shared);
    const fragments = context && new Fragments(context, source);
    const fault = [...found, ...(fragments ? fragments.problems : [])].find((it) => it.severity === 'error');
    if (context && fragments && !fault)
      return [{ context, fragments, jsName: `jj_${index}_${context.checked.parserName}` }];
    const message = `This grammar is left out of the program. ${fault?.message ?? 'Its actions are not in Java.'}`;
    problems.push({
      ...warning('unsupported-java', nameSpanOf(first.grammar), message),
      inFile: { name, span: fault?.span ?? { start: 0, end: 0 } },
    });
    return [];
  });
  return { members, problems };
}
