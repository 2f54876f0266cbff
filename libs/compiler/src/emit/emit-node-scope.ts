import { type Expansion, type NodeAnnotation, type Production, type Span, walk } from '@jjlab/grammar';
import type { ProductionCode } from '../action-language';
import type { EmitContext } from './context';
import { nodeConstantOf } from './names';
import { markOrigin, type Writer } from './writer';

/** The code around the part of a production that makes one JJTree node. The node is `jjtThis` there. */
export class NodeScopeEmitter {
  constructor(
    private readonly out: Writer,
    private readonly context: EmitContext,
    private readonly code: ProductionCode,
    private readonly node: { name: string; annotation?: NodeAnnotation; origin: Span },
  ) {}

  emitOpening(): void {
    const { out, context, code } = this;
    const { options, parserName } = context.base.checked;
    const { name, origin } = this.node;
    out.line(
      `${context.origin(origin)}const jjtThis = ${code.newNode(name, `${parserName}TreeConstants.${nodeConstantOf(name)}`)};`,
    );
    out.line(`let jj_isOpen${context.typed(': boolean')} = true;`);
    out.line(`this.jjtree.openNodeScope(jjtThis${context.tree ? `, ${origin.start}` : ''});`);
    if (options.NODE_SCOPE_HOOK) out.line(code.nodeHook('jjtreeOpenNodeScope'));
    if (options.TRACK_TOKENS) out.line('jjtThis.jjtSetFirstToken(this.getToken(1));');
  }

  /** `body` is the production itself for JAVACODE. */
  emitGuarded(body: Expansion | Production, emitBody: () => void): void {
    const { out } = this;
    // JJTree drops the nodes on an exception only where it knows of one: from a call, or from JAVACODE's `throws`.
    const mayThrow = (it?: Production): boolean => Boolean(it?.expansion ?? it?.throws);
    const { syntax } = this.context.base.checked;
    let drops = false;
    if (body.type === 'production') drops = mayThrow(body);
    else walk(body, (it) => (drops ||= it.type === 'call' && mayThrow(syntax.calleeOf(it))));
    out.open('try');
    emitBody();
    if (drops) {
      out.reopen('catch (jj_error)');
      out.line(
        'if (jj_isOpen) this.jjtree.clearNodeScope();\nelse if (this.jjtree.nodeCreated()) this.jjtree.popNode();',
      );
      out.line('jj_isOpen = false;\nthrow jj_error;');
    }
    out.reopen('finally');
    out.block('if (jj_isOpen)', () => this.emitClosing());
    out.close();
  }

  /** A scope that ends in an action closes before it. */
  emitEarlyClosing(): void {
    this.out.line('jj_isOpen = false;');
    this.emitClosing();
  }

  private emitClosing(): void {
    const { out, code } = this;
    const { options } = this.context.base.checked;
    const { annotation, origin } = this.node;
    const rule = annotation?.rule ? code.nodeRule(annotation.rule) : 'true';
    const argument = annotation?.isGreaterThan ? `this.jjtree.nodeArity() > (${rule})` : rule;
    out.line(`${markOrigin(origin.start)}this.jjtree.closeNodeScope(jjtThis, ${argument});`);
    if (options.NODE_SCOPE_HOOK)
      out.line(`if (this.jjtree.nodeCreated()) ${code.nodeHook('jjtreeCloseNodeScope')}`);
    if (options.TRACK_TOKENS) out.line('jjtThis.jjtSetLastToken(this.getToken(0));');
  }
}
