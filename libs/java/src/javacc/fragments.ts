import type { EmbeddingContext } from '@jjlab/compiler';
import { type Code, error, lookaheadOf, type Problem, type Production, walk } from '@jjlab/grammar';
import type { Source } from '../model/type-scope';
import { JavaSyntaxError, type Parsed, parseJava, type StartProduction } from '../syntax/parse';
import { type AnyNode, newerFeatureOf, walkSyntax } from '../syntax/walk';

/** All the Java of a grammar, each piece parsed once. */
export class Fragments {
  readonly problems: Problem[] = [];
  private readonly parsed = new Map<Code, unknown>();

  constructor(
    { checked: { grammar } }: EmbeddingContext,
    readonly source: Source = { origin: 'grammar', name: 'the grammar', text: grammar.text, base: 0 },
  ) {
    if (grammar.parserCode) this.read('CompilationUnit', grammar.parserCode);
    if (grammar.tokenManagerCode) this.read('MembersFragment', grammar.tokenManagerCode);
    for (const item of grammar.items) {
      if (item.type === 'production') this.readProduction(item);
      else for (const { action } of item.rules) this.readIfThere('StatementsFragment', action);
    }
    for (const { rule } of grammar.annotations) this.readIfThere('ExpressionFragment', rule);
    walkSyntax([...this.parsed.values()], (node) => this.noteNewerFeature(node));
  }

  /** Only if there are no problems. */
  get<Start extends StartProduction>(_start: Start, code: Code): Parsed<Start> {
    return this.parsed.get(code) as Parsed<Start>;
  }

  private readIfThere(start: StartProduction, code: Code | undefined): void {
    if (code) this.read(start, code);
  }

  private read(start: StartProduction, code: Code): void {
    try {
      const isEmptyList = /^(Statements|Expressions|Parameters)/.test(start) && code.text.trim() === '';
      this.parsed.set(code, isEmptyList ? [] : parseJava(start, code.text, code.start));
    } catch (thrown) {
      if (!(thrown instanceof JavaSyntaxError)) throw thrown;
      this.problems.push(error('syntax', thrown.place, `This is not valid Java. ${thrown.message}`));
    }
  }

  private readProduction({ returnType, parameters, code, expansion }: Production): void {
    this.read('TypeFragment', returnType);
    this.read('ParametersFragment', parameters);
    this.read('StatementsFragment', code);
    if (!expansion) return;
    walk(expansion, (it) => {
      this.readIfThere('ExpressionFragment', lookaheadOf(it)?.condition);
      if (it.type === 'terminal' || it.type === 'call') this.readIfThere('ExpressionFragment', it.target);
      if (it.type === 'call') this.read('ExpressionsFragment', it.args);
      if (it.type === 'action') this.read('StatementsFragment', it.code);
      if (it.type !== 'try') return;
      for (const { parameter, body } of it.catches) {
        this.read('CatchFragment', parameter);
        this.read('StatementsFragment', body);
      }
      this.readIfThere('StatementsFragment', it.finalizer);
    });
  }

  private noteNewerFeature(node: AnyNode): void {
    const feature = newerFeatureOf(node);
    if (!feature || !('start' in node)) return;
    const message = `This runs here, but JavaCC 7 would refuse ${feature} as a syntax error.`;
    const span = {
      start: node.start,
      end: node.start + this.source.text.slice(node.start, node.end).search(/[\r\n]|$/),
    };
    this.problems.push({ code: 'newer-java', severity: 'info', message, span });
  }
}
