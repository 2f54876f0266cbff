import { addUpSkipped, caveatsOf, distinctAssumptions, type Gaps } from '@jjlab/model';
import type { GrammarFile } from '@jjlab/project/node';
import { formatSkipped, type ListOptions } from './missing-code';
import { ProjectTexts } from './project-texts';
import { formatAssumptions } from './run-notices';
import type { Style } from './style';

/** What the runs of one command assumed and skipped. Many runs share a gap, so each is shown once. */
export class GapTally {
  private readonly byGrammar = new Map<GrammarFile, Gaps>();

  add(grammar: GrammarFile, { assumptions = [], skipped = [] }: Partial<Gaps>): void {
    if (assumptions.length + skipped.length === 0) return;
    const known = this.byGrammar.get(grammar);
    this.byGrammar.set(grammar, {
      assumptions: distinctAssumptions([...(known?.assumptions ?? []), ...assumptions]),
      skipped: addUpSkipped([...(known?.skipped ?? []), ...skipped]),
    });
  }

  formatAssumptions(style: Style): string[] {
    return [...this.byGrammar].flatMap(([grammar, { assumptions }]) =>
      formatAssumptions(assumptions, new ProjectTexts(grammar), style),
    );
  }

  formatSkipped(options: ListOptions): string[] {
    return [...this.byGrammar].flatMap(([grammar, { skipped }]) => formatSkipped(grammar, skipped, options));
  }

  /** Why `--strict` fails each grammar that has a gap. */
  refusals(): { file: string; message: string }[] {
    return [...this.byGrammar].map(([{ name }, gaps]) => ({
      file: name,
      message: `It ran ${caveatsOf(gaps).join(' and ')}, which --strict does not allow.`,
    }));
  }
}
