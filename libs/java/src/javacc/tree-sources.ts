import { type EmbeddingContext, nodeConstantsOf } from '@jjlab/compiler';
import { JavaSyntaxError, parseJava } from '../syntax/parse';
import { type Blanks, classNameIn, constantsOf } from './fill-template';

/** An option that gives a type goes into Java source, so it must be nothing else. */
function typeIn(option: string): string {
  try {
    return /^[^/\\]+$/.test(option) && parseJava('TypeFragment', option) ? option : 'Object';
  } catch (thrown) {
    if (thrown instanceof JavaSyntaxError) return 'Object';
    throw thrown;
  }
}

/** The Java that JJTree would write. */
export class TreeSources {
  readonly blanks: Blanks = {
    declareAccept: () => (this.options.VISITOR ? `${this.acceptHead};` : ''),
    acceptAsSimpleNode: () =>
      this.options.VISITOR ? `${this.accept(this.simpleNode)} ${this.childrenAccept}` : '',
    SimpleNode: () => this.simpleNode,
    NodeInterface: () => this.nodeInterface,
  };
  /** JavaCC 8 calls this class Node, and its interface Tree. */
  readonly simpleNode: string;
  private readonly nodeInterface: string;
  private readonly parser: string;
  private readonly options: EmbeddingContext['checked']['options'];

  /** `jsName` is the parser's name in the emitted code. */
  constructor(
    private readonly context: EmbeddingContext,
    private readonly jsName: string,
    private readonly template: (name: string) => string,
  ) {
    ({ parserName: this.parser, options: this.options } = context.checked);
    [this.simpleNode, this.nodeInterface] =
      context.checked.dialect === 'javacc-8' ? ['Node', 'Tree'] : ['SimpleNode', 'Node'];
  }

  /** The class of a node. Without MULTI it is the same for all. */
  nodeClassOf(nodeName: string): string {
    const { MULTI, NODE_PREFIX } = this.options;
    return (MULTI && classNameIn((NODE_PREFIX + nodeName).replaceAll('.', '_'))) || this.nodeBase;
  }

  bodyOf(name: string): string | undefined {
    const { parser, context, nodeBase, simpleNode } = this;
    const { VISITOR } = this.options;
    if (name === simpleNode) return this.template('SimpleNode');
    if (name === this.nodeInterface) return this.template('Node');
    if (name === `JJT${parser}State`) return this.template('TreeState');
    if (name === `${parser}TreeConstants`)
      return constantsOf(name, nodeConstantsOf(context), `${this.jsName}TreeConstants`, 'jjtNodeName');
    const nodeClasses = context.nodeNames.filter((it) => it !== 'void').map((it) => this.nodeClassOf(it));
    if (name === nodeBase || nodeClasses.includes(name)) {
      const isBase = name === nodeBase;
      return `public class ${name} extends ${isBase ? simpleNode : (classNameIn(this.options.NODE_CLASS) ?? nodeBase)} {
        public ${name}(int id) { super(id); }
        public ${name}(${parser} parser, int id) { super(parser, id); }
        ${VISITOR && !isBase ? this.accept(name) : ''}
      }`;
    }
    if (!VISITOR || (name !== `${parser}Visitor` && name !== `${parser}DefaultVisitor`)) return undefined;
    const visited = [...new Set([simpleNode, ...nodeClasses])];
    const { result, data, give } = this.visitorTypes;
    const head = (node: string): string =>
      `public ${result} ${this.visitOf(node)}(${node} node, ${data} data)`;
    if (name === `${parser}Visitor`)
      return `public interface ${name} { ${visited.map((it) => `${head(it)};`).join('\n')} }`;
    const fallback =
      result === data ? 'data' : result === 'boolean' ? 'false' : /^[a-z]+$/.test(result) ? '0' : 'null';
    return `public class ${name} implements ${parser}Visitor {
      public ${result} defaultVisit(${simpleNode} node, ${data} data) { node.childrenAccept(this, data); ${give && `return ${fallback};`} }
      ${visited.map((it) => `${head(it)} { ${give} defaultVisit(node, data); }`).join('\n')}
    }`;
  }

  private get nodeBase(): string {
    return classNameIn(this.options.NODE_CLASS)?.replace(/.*\./, '') ?? this.simpleNode;
  }

  private get visitorTypes(): { result: string; data: string; give: string } {
    const [result, data] = [this.options.VISITOR_RETURN_TYPE, this.options.VISITOR_DATA_TYPE].map(typeIn);
    return { result, data, give: result === 'void' ? '' : 'return' };
  }

  private visitOf(nodeClass: string): string {
    const isNamed = this.options.VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME && nodeClass !== this.simpleNode;
    return isNamed ? `visit${nodeClass[0].toUpperCase()}${nodeClass.slice(1)}` : 'visit';
  }

  private get acceptHead(): string {
    const { result, data } = this.visitorTypes;
    return `public ${result} jjtAccept(${this.parser}Visitor visitor, ${data} data)`;
  }

  private accept(nodeClass: string): string {
    return `${this.acceptHead} { ${this.visitorTypes.give} visitor.${this.visitOf(nodeClass)}(this, data); }`;
  }

  private get childrenAccept(): string {
    return `public Object childrenAccept(${this.parser}Visitor visitor, ${this.visitorTypes.data} data) {
      for (int i = 0; i < jjtGetNumChildren(); i++) children[i].jjtAccept(visitor, data);
      return data;
    }`;
  }
}
