import { error, type Problem } from '@jjlab/grammar';
import type { ResolvedGrammar } from '../check';
import { identifierOf, nodeNameOf } from '../emit/names';

/** A module exports the parser and its nodes under their own names, which JavaScript must therefore allow. */
export function checkExportedNames(resolved: ResolvedGrammar): Problem[] {
  const { grammar, syntax } = resolved;
  const names = [
    ...(grammar.parserName ? [grammar.parserName] : []),
    ...grammar.annotations.map((it) => it.name),
    ...[...syntax.productions.values()]
      .filter((it) => !it.annotation && nodeNameOf(resolved, it))
      .map((it) => it.name),
  ];
  return names
    .filter(({ text }) => text.split('.').some((part) => identifierOf(part) !== part))
    .map((name) =>
      error(
        'unsupported-code',
        name,
        `${name.text} becomes a name in JavaScript, which does not allow all of its characters. Keep to letters, digits, _ and $.`,
      ),
    );
}
