import type { EmbeddingContext } from '@jjlab/compiler';
import { error, FileSet, nameSpanOf, type Problem, warning } from '@jjlab/grammar';
import { dottedNamesIn } from '@jjlab/model';
import type { ClassTable } from '../model/class-table';
import type { Source } from '../model/type-scope';
import type { CompilationUnit } from '../syntax/ast';
import { JavaSyntaxError, parseJava } from '../syntax/parse';

/** The files that come with a grammar. Those that were found in a project are parsed only when they are needed. */
export class UserFiles {
  readonly problems: Problem[] = [];
  /** The program's other grammars. */
  readonly grammars: Source[] = [];
  /** The Java files that have been parsed. */
  readonly used = new Set<string>();
  private readonly sources = new Map<string, Source>();
  private readonly given: { source: Source; syntax: CompilationUnit }[] = [];

  constructor(private readonly context: EmbeddingContext) {
    const { files = {}, sourcePath = {} } = context.host;
    const fileSet = new FileSet({ grammar: context.checked.grammar.text, files });
    const found = new Set(Object.values(sourcePath));
    for (const [name, text] of Object.entries(files)) {
      const source = { origin: 'file', name, text, base: fileSet.baseOf(name) } as const;
      if (/\.jjt?$/i.test(name)) this.grammars.push(source);
      else if (found.has(name)) this.sources.set(name, source);
      else {
        const syntax = this.parse(source, true);
        if (syntax) this.given.push({ source, syntax });
      }
    }
  }

  /** `isReplaced` tells the classes that are passed over, by their package and simple name. */
  addTo(table: ClassTable, isReplaced: (packageName: string, name: string) => boolean): void {
    const add = (source: Source, syntax: CompilationUnit, isGiven: boolean): void => {
      const types = syntax.types.filter((it) => !isReplaced(syntax.packageName, it.name));
      table.addUserUnit(source, { ...syntax, types }, isGiven);
    };
    table.namesInResources = new Set(dottedNamesIn(Object.values(this.context.host.resources ?? {})));
    for (const { source, syntax } of this.given) add(source, syntax, true);
    for (const [className, file] of Object.entries(this.context.host.sourcePath ?? {})) {
      const source = this.sources.get(file);
      if (!source) continue;
      table.addUnread(className, () => {
        const syntax = this.used.has(file) ? undefined : this.parse(source, false);
        if (syntax) add(source, syntax, false);
      });
    }
  }

  /** Nobody has asked for a file that was found, so the grammar goes on without it. */
  private parse({ name, text }: Source, isGiven: boolean): CompilationUnit | undefined {
    this.used.add(name);
    try {
      return parseJava('CompilationUnit', text);
    } catch (thrown) {
      if (!(thrown instanceof JavaSyntaxError)) throw thrown;
      const entry = nameSpanOf(this.context.checked.grammar);
      const problem = isGiven
        ? error('bad-setting', entry, `This is not valid Java. ${thrown.message}`)
        : warning(
            'unsupported-java',
            entry,
            `This is not Java 17, so the file is left out. ${thrown.message}`,
          );
      this.problems.push({ ...problem, inFile: { name, span: thrown.place } });
      return undefined;
    }
  }
}
