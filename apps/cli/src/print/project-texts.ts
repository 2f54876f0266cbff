import { dirname, join } from 'node:path';
import { type GrammarSource, type Place as FilePlace, type Range, textOf } from '@jjlab/model';
import { type Place, SourceText } from './source-text';

export interface NamedGrammar {
  /** The grammar's path, as the user gave it. */
  name: string;
  source: GrammarSource;
}

/** The files of a project that messages point into. */
export class ProjectTexts {
  private readonly texts = new Map<string | undefined, SourceText>();

  constructor(private readonly project: NamedGrammar) {}

  get grammar(): SourceText {
    return this.textOf(undefined);
  }

  at({ file, line, column, endLine, endColumn }: FilePlace & Partial<Range>): Place {
    return this.textOf(file).at(line, column, endLine, endColumn);
  }

  private textOf(file: string | undefined): SourceText {
    const { name, source } = this.project;
    const text =
      this.texts.get(file) ??
      new SourceText(file === undefined ? name : join(dirname(name), file), textOf(source, file));
    this.texts.set(file, text);
    return text;
  }
}
