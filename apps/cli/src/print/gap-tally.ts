import { type Assumption, distinctAssumptions } from '@jjlab/model';
import type { GrammarFile } from '@jjlab/project/node';
import { ProjectTexts } from './project-texts';
import { formatAssumptions } from './run-notices';
import type { Style } from './style';

/** What the cases of a test run assumed. Many cases share an assumption, so each is shown once. */
export class TestAssumptions {
  private readonly byGrammar = new Map<GrammarFile, Assumption[]>();

  add(grammar: GrammarFile, assumptions: Assumption[]): void {
    this.byGrammar.set(
      grammar,
      distinctAssumptions([...(this.byGrammar.get(grammar) ?? []), ...assumptions]),
    );
  }

  format(style: Style): string[] {
    return [...this.byGrammar].flatMap(([grammar, known]) =>
      formatAssumptions(known, new ProjectTexts(grammar), style),
    );
  }
}
