import { type Expansion, type NodeAnnotation, type Production, type Span, walk } from '@jjlab/grammar';
import type { EmbeddingContext, ProductionCode } from '../action-language';
import { nodeConstantOf } from '../emit/names';
import { js, originAt } from '../snippet';
import { statement, type Step } from './plan';

const DROPPING = statement(`if (jj_isOpen) this.jjtree.clearNodeScope();
else if (this.jjtree.nodeCreated()) this.jjtree.popNode();
jj_isOpen = false;
throw jj_error;`);

/**
 * The steps around the part of a production that makes one JJTree node, which is `jjtThis` there. JJTree is no pass,
 * since the action language must be asked for a node's code while the variables around it are in scope.
 */
export class NodeLowering {
  constructor(
    private readonly context: EmbeddingContext,
    private readonly code: ProductionCode,
    private readonly name: string,
    private readonly source: Span,
    private readonly annotation: NodeAnnotation | undefined,
  ) {}

  opening(): Step[] {
    const { code, name, source } = this;
    const { options, parserName } = this.context.checked;
    const node = code.newNode(name, `${parserName}TreeConstants.${nodeConstantOf(name)}`);
    const steps: Step[] = [
      { type: 'code', source, code: js`const jjtThis = ${node};` },
      statement(`let jj_isOpen${this.context.typed ? ': boolean' : ''} = true;`),
      { type: 'open-node', source },
    ];
    if (options.NODE_SCOPE_HOOK) steps.push(statement(code.nodeHook('jjtreeOpenNodeScope', name)));
    if (options.TRACK_TOKENS) steps.push(statement('jjtThis.jjtSetFirstToken(this.getToken(1));'));
    return steps;
  }

  /** Closes the scope however `body` ends. `inside` is what that came from, and for JAVACODE the production itself. */
  guarding(inside: Expansion | Production, body: Step[]): Step {
    // JJTree drops the nodes on an exception only where it knows of one: from a call, or from JAVACODE's `throws`.
    const mayThrow = (it?: Production): boolean => Boolean(it?.expansion ?? it?.throws);
    const { syntax } = this.context.checked;
    let drops = false;
    if (inside.type === 'production') drops = mayThrow(inside);
    else walk(inside, (it) => (drops ||= it.type === 'call' && mayThrow(syntax.calleeOf(it))));
    return {
      type: 'try',
      body,
      handler: drops ? [DROPPING] : undefined,
      finalizer: [{ type: 'block', condition: 'jj_isOpen', braces: true, body: this.closing() }],
    };
  }

  /** A scope that ends in an action closes before it. */
  earlyClosing(): Step[] {
    return [statement('jj_isOpen = false;'), ...this.closing()];
  }

  private closing(): Step[] {
    const { code, annotation } = this;
    const { options } = this.context.checked;
    const argument = annotation?.rule
      ? code.nodeRule(annotation.rule, (it) =>
          annotation.isGreaterThan ? js`this.jjtree.nodeArity() > (${it})` : it,
        )
      : 'true';
    const lines = [js`${originAt(this.source.start)}this.jjtree.closeNodeScope(jjtThis, ${argument});`];
    if (options.NODE_SCOPE_HOOK)
      lines.push(js`if (this.jjtree.nodeCreated()) ${code.nodeHook('jjtreeCloseNodeScope', this.name)}`);
    if (options.TRACK_TOKENS) lines.push('jjtThis.jjtSetLastToken(this.getToken(0));');
    return lines.map(statement);
  }
}
