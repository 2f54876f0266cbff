import type { Assumption } from '@jjlab/engine';
import type { GrammarFile } from '@jjlab/project/node';
import { formatAssumptions } from './run-notices';
import { SourceText } from './source-text';
import type { Style } from './style';

/** What the cases of a test run assumed. Many cases share an assumption, so each is shown once. */
export class TestAssumptions {
  private readonly byGrammar = new Map<GrammarFile, Map<string, Assumption>>();

  add(grammar: GrammarFile, assumptions: Assumption[]): void {
    const known = this.byGrammar.get(grammar) ?? new Map<string, Assumption>();
    for (const it of assumptions) known.set(`${it.line}:${it.column} ${it.message}`, it);
    this.byGrammar.set(grammar, known);
  }

  format(style: Style): string[] {
    return [...this.byGrammar].flatMap(([{ name, source }, known]) => {
      const inOrder = [...known.values()].sort((a, b) => a.line - b.line || a.column - b.column);
      return formatAssumptions(inOrder, new SourceText(name, source.grammar), style);
    });
  }
}
