import type { Code, Expansion, NodeScope, Production, Repetition, Try } from '@jjlab/grammar';
import type { ProductionCode } from '../action-language';
import type { CheckedGrammar } from '../check';
import { asciiString } from '../tokens/token-table';
import type { EmitContext } from './context';
import { type Branch, type DecisionTools, emitDecision } from './emit-decision';
import { NodeScopeEmitter } from './emit-node-scope';
import type { ScanEmitter } from './emit-scans';
import { methodNameOf, nodeNameOf } from './names';
import { count, probe } from './probes';
import { markOrigin, type Writer } from './writer';
/** In a deep parser, starts the name of a production's generator. Code still calls the method of the plain name. */
const DEEP = 'jj_deep_';

/** Emits the method of one production. */
export class ProductionEmitter {
  private readonly checked: CheckedGrammar;
  private readonly code: ProductionCode;
  private readonly tools: DecisionTools;
  private loopCount = 0;
  /** The blocks that actions have opened in the current scope. */
  private actionBlocks = 0;

  constructor(
    private readonly out: Writer,
    private readonly context: EmitContext,
    scans: ScanEmitter,
    private readonly production: Production,
  ) {
    this.checked = context.base.checked;
    this.code = context.embedding.production(production);
    this.tools = {
      out,
      context,
      scans,
      production,
      condition: (code, guess) => context.asking(code, this.code.condition(code, guess)),
    };
  }

  /** `number` stands for the production in the parse tree. */
  emitMethod(number: number): void {
    const { out, production } = this;
    const { probes, coverage, deep } = this.context;
    const depthLimit = this.checked.options.DEPTH_LIMIT;
    const leaving: string[] = [];
    const name = methodNameOf(production.name.text);
    if (deep) out.line(`${name}(...args) { return jj_host.descend(this.${DEEP}${name}(...args)); }`);
    out.open(`${this.context.origin(production.name)}${deep ? `*${DEEP}` : ''}${name}${this.code.signature}`);
    out.line(coverage && `${count('enter', coverage.of(production))};`);
    if (depthLimit > 0) {
      const reason = `The input is nested deeper than DEPTH_LIMIT, which is ${depthLimit}`;
      out.line(
        `if (this.jj_depth === ${depthLimit}) throw this.jj_syntaxError('${reason}');\nthis.jj_depth++;`,
      );
      leaving.push('this.jj_depth--;');
    }
    if (this.context.tree) {
      out.line(`const jj_node = this.jj_tree?.open(${number}) ?? 0;`);
      leaving.push('this.jj_tree?.close(jj_node);');
    }
    if (this.context.debugsParser) {
      out.line(`this.jj_debugCall(${asciiString(production.name.text)});`);
      leaving.push(`this.jj_debugReturn(${asciiString(production.name.text)});`);
    }
    if (probes) {
      out.line(`const jj_call = ${probe('enter', probes.production(production))};`);
      leaving.push(`${probe('leave', 'jj_call')};`);
    }
    if (leaving.length > 0) out.open('try');
    this.emitBody();
    if (probes) this.emitFailureProbe();
    if (leaving.length > 0) {
      out.reopen('finally');
      out.line(leaving.join('\n'));
      out.close();
    }
    out.close();
  }

  /** Ends a `try` block with a clause that reports what is thrown, and lets it pass. */
  private emitFailureProbe(): void {
    this.out.reopen('catch (jj_error)');
    this.out.line(`throw ${probe('fail', 'jj_call', 'jj_error')};`);
  }

  private emitBody(): void {
    const { out, context, code, production } = this;
    const { expansion, annotation } = production;
    const name = nodeNameOf(this.checked, production);
    const origin = annotation ?? production.name;
    const node =
      name === undefined ? undefined : new NodeScopeEmitter(out, context, code, { name, annotation, origin });
    const emitInside = (): void => (expansion ? this.emit(expansion, node) : this.emitCode(production.code));
    this.scope(() => {
      node?.emitOpening();
      if (expansion && this.runsActions) out.line(code.statements(production.code).text);
      if (node) node.emitGuarded(expansion ?? production, () => this.scope(emitInside));
      else emitInside();
    }, name);
    if (code.mustReturn && (this.runsActions || !expansion)) {
      out.line(
        `${markOrigin(production.name.start)}throw jj.missingReturn(${asciiString(production.name.text)});`,
      );
    }
  }

  private get runsActions(): boolean {
    return !this.checked.options.IGNORE_ACTIONS;
  }

  private get failure(): string {
    return `throw this.${this.checked.options.CACHE_TOKENS ? 'jj_mismatch(-1)' : 'generateParseException()'};`;
  }

  /** `ending` is the node scope that ends with this expansion, if any. */
  private emit(expansion: Expansion, ending?: NodeScopeEmitter): void {
    const { out, code } = this;
    const { probes, coverage } = this.context;
    const origin = this.context.origin(expansion);
    switch (expansion.type) {
      case 'terminal': {
        out.line(probes && `${probe('approach', probes.terminal(expansion))};`);
        const consume = `this.jj_consume_token(${this.context.kind(this.checked.syntax.kindOf(expansion))})`;
        const target = this.runsActions ? expansion.target : undefined;
        return out.line(origin + (target ? code.assignToken(expansion, target, consume) : `${consume};`));
      }
      case 'call': {
        out.line(probes && `${probe('approach', probes.call(expansion))};`);
        const method = `this.${methodNameOf(expansion.name.text)}`;
        const awaiting = (call: string): string =>
          this.context.deep ? `(yield ${call.replace('this.', `this.${DEEP}`)})` : call;
        const statement = this.runsActions
          ? code.call(expansion, method, awaiting)
          : `${awaiting(`${method}()`)};`;
        return out.line(origin + statement);
      }
      case 'action':
        ending?.emitEarlyClosing();
        if (probes && this.runsActions && expansion.code.text.trim() !== '')
          out.line(`${probe('act', probes.place('action', expansion))};`);
        return this.runsActions ? this.emitCode(expansion.code) : undefined;
      case 'guard': {
        const { condition } = expansion.lookahead;
        return out.line(
          condition && `${origin}if (!(${this.tools.condition(condition, () => 'true')})) ${this.failure}`,
        );
      }
      case 'sequence':
        return expansion.units.forEach((unit, i, { length }) =>
          this.emit(unit, i === length - 1 ? ending : undefined),
        );
      case 'choice': {
        const branches = expansion.alternatives.map((it, index) =>
          this.branch(it, () => {
            out.line(coverage && `${count('take', coverage.of(expansion) + index)};`);
            this.emit(it, ending);
          }),
        );
        return emitDecision(this.tools, expansion, branches, origin + this.failure);
      }
      case 'repetition':
        return expansion.operator === '?' ? this.emitOption(expansion) : this.emitLoop(expansion);
      case 'try':
        return this.emitTry(expansion);
      case 'node':
        return this.emitNode(expansion);
    }
  }

  private emitCode(code: Code): void {
    const { text, declares } = this.code.statements(code);
    if (declares) {
      this.out.open('');
      this.actionBlocks++;
    }
    this.out.line(text);
  }

  private emitOption(option: Repetition): void {
    const { coverage } = this.context;
    const taken = this.branch(option.body, () => {
      this.out.line(coverage && `${count('take', coverage.of(option))};`);
      this.emit(option.body);
    });
    emitDecision(this.tools, option, [taken], coverage && `${count('take', coverage.of(option) + 1)};`);
  }

  private emitLoop(repetition: Repetition): void {
    const { operator, body } = repetition;
    const { coverage } = this.context;
    const emitBody = (): void => this.emit(body);
    const label = `jj_loop${++this.loopCount}`;
    const turns = `jj_turns${this.loopCount}`;
    this.out.line(coverage && `let ${turns} = 0;`);
    const test = this.branch(body, () =>
      this.out.line(coverage && `${count('turn', coverage.of(repetition), `${turns}++`)};`),
    );
    const leave = coverage ? `${count('leave', coverage.of(repetition), turns)}; ` : '';
    const emitTest = (): void => emitDecision(this.tools, repetition, [test], `${leave}break ${label};`);
    const isEndless = test.test.type === 'always' && !test.test.condition;
    this.out.block(`${this.context.origin(repetition)}${isEndless ? '' : `${label}: `}for (;;)`, () => {
      this.scope(() =>
        (operator === '*' ? [emitTest, emitBody] : [emitBody, emitTest]).forEach((step) => step()),
      );
    });
  }

  private emitTry({ body, catches, finalizer }: Try): void {
    const { out } = this;
    const { probes } = this.context;
    out.open('try');
    if (probes) out.open('try');
    this.scope(() => this.emit(body));
    if (probes) {
      this.emitFailureProbe();
      out.close();
    }
    if (catches.length > 0) {
      out.reopen('catch (jj_error)');
      out.open('if (jj_error instanceof jj.LimitError)');
      out.line('throw jj_error;');
      const takesAll = catches.some((clause) => {
        const { test, text } = this.code.catchClause(clause, 'jj_error');
        out.reopen(test ? `else if (${test})` : 'else');
        out.line(probes && `${probe('recover', probes.place('catch', clause))};`);
        out.line(text);
        return !test;
      });
      if (!takesAll) {
        out.reopen('else');
        out.line('throw jj_error;');
      }
      out.close();
    }
    if (finalizer) {
      out.reopen('finally');
      this.scope(() => this.emitCode(finalizer));
    }
    out.close();
  }

  private emitNode({ body, annotation }: NodeScope): void {
    const name = annotation.name.text;
    if (name === 'void' || !this.checked.jjtree) return this.emit(body);
    const node = new NodeScopeEmitter(this.out, this.context, this.code, {
      name,
      annotation,
      origin: annotation,
    });
    this.out.block('', () => {
      this.scope(() => {
        node.emitOpening();
        node.emitGuarded(body, () => this.scope(() => this.emit(body, node)));
      }, name);
    });
  }

  private branch(guarded: Expansion, emit: () => void): Branch {
    return { guarded, test: this.checked.tests.testOf(guarded), emit: () => this.scope(emit) };
  }

  private scope(emit: () => void, nodeName?: string): void {
    const outer = this.actionBlocks;
    this.actionBlocks = 0;
    this.code.scope(emit, nodeName);
    this.out.close(this.actionBlocks);
    this.actionBlocks = outer;
  }
}
