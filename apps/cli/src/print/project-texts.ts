import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { LineMarkers } from '@jjlab/grammar';
import { type GrammarSource, inGrammar, type Place as FilePlace, type Range, textOf } from '@jjlab/model';
import { type Place, SourceText } from './source-text';

export interface NamedGrammar {
  /** The grammar's path, as the user gave it. */
  name: string;
  source: GrammarSource;
}

/** A grammar's text, whose line markers may lead back to templates. */
export class GrammarText extends SourceText {
  private markers?: LineMarkers;

  protected override reported(own: number): { name: string; line: number } {
    const { file, line } = (this.markers ??= new LineMarkers(this.text)).follow<FilePlace>({
      line: own,
      column: 1,
    });
    if (file === undefined) return super.reported(own);
    // A marker's path starts wherever the preprocessor ran.
    const beside = join(dirname(this.name), file);
    return { name: !isAbsolute(file) && existsSync(beside) ? beside : file, line };
  }
}

/** The files of a project that messages point into. */
export class ProjectTexts {
  private readonly texts = new Map<string | undefined, SourceText>();

  constructor(private readonly project: NamedGrammar) {}

  get grammar(): SourceText {
    return this.textOf(undefined);
  }

  at(place: FilePlace & Partial<Range>): Place {
    const { file, line, column, endLine, endColumn } = inGrammar(place);
    return this.textOf(file).at(line, column, endLine, endColumn);
  }

  private textOf(file: string | undefined): SourceText {
    const { name, source } = this.project;
    const text =
      this.texts.get(file) ??
      (file === undefined
        ? new GrammarText(name, source.grammar)
        : new SourceText(join(dirname(name), file), textOf(source, file)));
    this.texts.set(file, text);
    return text;
  }
}
