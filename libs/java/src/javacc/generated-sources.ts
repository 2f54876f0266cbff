import {
  asciiString,
  type EmbeddingContext,
  literalOf,
  nodeConstantsOf,
  streamChoiceOf,
  tokenConstantsOf,
} from '@jjlab/compiler';

const TEMPLATES = import.meta.glob<string>('../../jdk/javacc/*.java', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const STREAM_NAMES =
  /^((Simple|Java|Abstract|ASCII_|UCode_)?(UCodeESC_)?CharStream|(String|Stream)Provider)$/;

/** What the runtime's streams of a type can do besides. */
const STREAM_EXTRAS: Readonly<Record<string, string | undefined>> = {
  string: `@Js("$0.offsetAt($1, $2)") public native int offsetAt(int line, int column);
    @Js("$0.positionAt($1).line") public native int lineAt(int offset);
    @Js("$0.positionAt($1).column") public native int columnAt(int offset);`,
  bytes: '@Js("$0.getLineEnds()") public native String[] getLineEnds();',
  binary: `@Js("$0.getLocation()") public native int getLocation();
    @Js("$0.getLength()") public native int getLength();
    @Steers @Js("$0.seek($1)") public native void seek(int offset);
    @Steers @Js("Array.from(new Int8Array($0.readBytes($1).buffer))") public native byte[] readBytes(int count);`,
};

/** An option that names a class goes into Java source, so it must be nothing but a name. */
export function classNameIn(option: string): string | undefined {
  return /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u.test(option) ? option : undefined;
}

/** The Java that JavaCC and JJTree would write beside a grammar, for the names that its code uses. */
export class GeneratedSources {
  /** TokenMgrError, or with the modern templates TokenMgrException. */
  readonly lexicalError: string;
  /** Whether the settings name a stream in Java. CharStream is then an interface, and not the runtime's stream. */
  readonly hasOwnStream: boolean;
  private readonly parser: string;

  constructor(
    private readonly context: EmbeddingContext,
    private readonly packageName: string,
  ) {
    const { options, parserName, grammar } = context.checked;
    const isModern =
      options.JAVA_TEMPLATE_TYPE === 'modern' ||
      !options.LEGACY_EXCEPTION_HANDLING ||
      grammar.text.includes('TokenMgrException');
    this.lexicalError = isModern ? 'TokenMgrException' : 'TokenMgrError';
    this.parser = parserName;
    this.hasOwnStream = streamChoiceOf(context).ownClass !== undefined;
  }

  /** The class of a node. Without MULTI it is the same for all. */
  nodeClassOf(nodeName: string): string {
    const { MULTI, NODE_PREFIX } = this.context.checked.options;
    return (MULTI && classNameIn((NODE_PREFIX + nodeName).replaceAll('.', '_'))) || this.nodeBase;
  }

  sourceOf(name: string): string | undefined {
    const body = this.bodyOf(name);
    return body && `${this.packageName && `package ${this.packageName};`}\n${body}`;
  }

  template(name: string): string {
    const { options, syntax } = this.context.checked;
    const extending = (option: string): string => (classNameIn(option) ? `extends ${option}` : '');
    const images = (): string =>
      syntax.tokens.kinds
        .map((it) => (literalOf(it) === undefined ? 'null' : asciiString(literalOf(it) ?? '')))
        .join();
    const holes: Record<string, () => string> = {
      Parser: () => this.parser,
      openIfUserStream: () => (options.USER_CHAR_STREAM ? '@Open' : ''),
      StreamClass: () => streamChoiceOf(this.context).runtimeClass,
      streamExtras: () => STREAM_EXTRAS[streamChoiceOf(this.context).type] ?? '',
      toJavaStream: () => (this.hasOwnStream ? '.jj_java' : ''),
      TokenSource: () => `${this.context.host.tokenManager === undefined ? this.parser : ''}TokenManager`,
      LexicalError: () => this.lexicalError,
      lexicalErrorBase: () => (this.lexicalError === 'TokenMgrError' ? 'Error' : 'RuntimeException'),
      tokenExtends: () => extending(options.TOKEN_EXTENDS),
      nodeExtends: () => extending(options.NODE_EXTENDS),
      // It stands inside a string, where `$1` would be taken for an argument.
      literalImages: () => asciiString(images().replaceAll('$', '\\x24')).slice(1, -1),
      declareAccept: () => (options.VISITOR ? `${this.acceptHead};` : ''),
      acceptAsSimpleNode: () =>
        options.VISITOR ? `${this.accept('SimpleNode')} ${this.childrenAccept}` : '',
    };
    return TEMPLATES[`../../jdk/javacc/${name}.java`].replace(/\/\*\{(\w+)\}\*\//g, (_, hole: string) =>
      holes[hole](),
    );
  }

  private get nodeBase(): string {
    return classNameIn(this.context.checked.options.NODE_CLASS)?.replace(/.*\./, '') ?? 'SimpleNode';
  }

  private bodyOf(name: string): string | undefined {
    const { parser, context } = this;
    if (this.hasOwnStream && /CharStream$|Provider$/.test(name)) return this.javaStreamBodyOf(name);
    if (name === 'TokenManager' && context.host.tokenManager !== undefined)
      return 'public interface TokenManager { Token getNextToken(); }';
    if (name === 'Token' || name === 'ParseException' || name === 'CharStream') return this.template(name);
    if (name === this.lexicalError)
      return this.template('TokenMgrError').replace(/(?<!jj\.)TokenMgrError/g, name);
    if (STREAM_NAMES.test(name)) return `@Foreign @Stream class ${name} extends CharStream {}`;
    if (name === `${parser}Constants`) return constants(name, tokenConstantsOf(context), 'tokenImage');
    return context.checked.jjtree ? this.treeBodyOf(name) : undefined;
  }

  private javaStreamBodyOf(name: string): string | undefined {
    if (name === 'CharStream') return this.template('CharStreamInterface');
    if (name === 'SimpleCharStream') return this.template('CharStreamBase');
    return name === 'RuntimeCharStream'
      ? this.template('CharStream').replace(/\bCharStream\b/g, name)
      : undefined;
  }

  private treeBodyOf(name: string): string | undefined {
    const { parser, context } = this;
    const { VISITOR } = context.checked.options;
    if (name === 'Node' || name === 'SimpleNode') return this.template(name);
    if (name === `JJT${parser}State`) return this.template('TreeState');
    if (name === `${parser}TreeConstants`) return constants(name, nodeConstantsOf(context), 'jjtNodeName');
    const nodeClasses = context.nodeNames.filter((it) => it !== 'void').map((it) => this.nodeClassOf(it));
    if (name === this.nodeBase || nodeClasses.includes(name)) {
      const isBase = name === this.nodeBase;
      return `class ${name} extends ${isBase ? 'SimpleNode' : this.nodeBase} {
        ${name}(int id) { super(id); }
        ${name}(${parser} parser, int id) { super(id); this.parser = parser; }
        ${VISITOR && !isBase ? this.accept(name) : ''}
      }`;
    }
    const visited = [...new Set(['SimpleNode', ...nodeClasses])];
    const { result, data, give } = this.visitorTypes;
    const head = (node: string): string => `${result} ${this.visitOf(node)}(${node} node, ${data} data)`;
    if (VISITOR && name === `${parser}Visitor`)
      return `interface ${name} { ${visited.map((it) => `${head(it)};`).join('\n')} }`;
    if (!VISITOR || name !== `${parser}DefaultVisitor`) return undefined;
    const fallback =
      result === data ? 'data' : result === 'boolean' ? 'false' : /^[a-z]+$/.test(result) ? '0' : 'null';
    return `class ${name} implements ${parser}Visitor {
      ${result} defaultVisit(SimpleNode node, ${data} data) { node.childrenAccept(this, data); ${give && `return ${fallback};`} }
      ${visited.map((it) => `${head(it)} { ${give} defaultVisit(node, data); }`).join('\n')}
    }`;
  }

  private get visitorTypes(): { result: string; data: string; give: string } {
    const { VISITOR_RETURN_TYPE, VISITOR_DATA_TYPE } = this.context.checked.options;
    const [result, data] = [VISITOR_RETURN_TYPE, VISITOR_DATA_TYPE].map(
      (it) => classNameIn(it.replace(/<.*/, '')) ?? 'Object',
    );
    return { result, data, give: result === 'void' ? '' : 'return' };
  }

  private visitOf(nodeClass: string): string {
    const isNamed =
      this.context.checked.options.VISITOR_METHOD_NAME_INCLUDES_TYPE_NAME && nodeClass !== 'SimpleNode';
    return isNamed ? `visit${nodeClass[0].toUpperCase()}${nodeClass.slice(1)}` : 'visit';
  }

  private get acceptHead(): string {
    return `${this.visitorTypes.result} jjtAccept(${this.parser}Visitor visitor, ${this.visitorTypes.data} data)`;
  }

  private accept(nodeClass: string): string {
    return `${this.acceptHead} { ${this.visitorTypes.give} visitor.${this.visitOf(nodeClass)}(this, data); }`;
  }

  private get childrenAccept(): string {
    return `Object childrenAccept(${this.parser}Visitor visitor, ${this.visitorTypes.data} data) {
      for (int i = 0; i < jjtGetNumChildren(); i++) children[i].jjtAccept(visitor, data);
      return data;
    }`;
  }
}

function constants(name: string, numbers: Map<string, number>, list: string): string {
  const fields = [...numbers].map(([key, number]) => `int ${key} = ${number};`);
  return `@Constants interface ${name} { ${fields.join('\n')} @Js("${name}.${list}") String[] ${list}; }`;
}
