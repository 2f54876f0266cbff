import {
  asciiString,
  type EmbeddingContext,
  isDecision,
  literalOf,
  type Syntax,
  streamChoiceOf,
  tokenConstantsOf,
} from '@jjlab/compiler';
import { partsOf } from '@jjlab/grammar';
import type { ClassTable, Home } from '../model/class-table';
import { type Blanks, classNameIn, constantsOf, fillTemplate } from './fill-template';
import { isProgram } from './launch-setting';
import { STREAM_NAMES, type StreamClasses, streamClassesOf } from './stream-classes';
import { TreeSources } from './tree-sources';

const PROVIDERS = ['Provider', 'StringProvider', 'StreamProvider'];
/** ParserGeneratorCC's streams extend it. */
const ABSTRACT_STREAM = 'AbstractCharStream';

/** The items of a JavaScript array that stands in a `@Js` string, where `$1` would be taken for an argument. */
function templateList(items: readonly (string | undefined)[]): string {
  const list = items.map((it) => (it === undefined ? 'null' : asciiString(it))).join();
  return asciiString(list.replaceAll('$', '\\x24')).slice(1, -1);
}

/** JavaCC has at most one `switch` for each part of a choice or repetition. */
function decisionCountOf(syntax: Syntax): number {
  let count = 0;
  syntax.walkAll((it) => (count += isDecision(it) ? partsOf(it).length : 0));
  return count;
}

/** The Java that JavaCC and JJTree would write beside a grammar, for the names that its code uses. */
export class GeneratedSources implements Home {
  readonly packages: readonly string[];
  /** TokenMgrError, or with the modern templates TokenMgrException. */
  readonly lexicalError: string;
  readonly tree: TreeSources;
  /** With STATIC, a whole program may make its parser only once. */
  readonly isShared: boolean;
  /** Whether tokens may come from any class that implements TokenManager. */
  readonly takesAnyTokenManager: boolean;
  private readonly isModern: boolean;
  private streamClasses: StreamClasses | undefined;

  /** `jsName` is the parser's name in the emitted code. */
  constructor(
    private readonly context: EmbeddingContext,
    private readonly table: ClassTable,
    packageName: string,
    private readonly jsName: string,
  ) {
    const { options, grammar, jjtree } = context.checked;
    this.isModern = options.JAVA_TEMPLATE_TYPE === 'modern';
    const throwsException =
      this.isModern || !options.LEGACY_EXCEPTION_HANDLING || grammar.text.includes('TokenMgrException');
    this.lexicalError = throwsException ? 'TokenMgrException' : 'TokenMgrError';
    this.packages = [...new Set([packageName, (jjtree && classNameIn(options.NODE_PACKAGE)) || packageName])];
    this.tree = new TreeSources(context, jsName, (name) => this.template(name));
    this.isShared = options.STATIC && isProgram(context);
    this.takesAnyTokenManager =
      context.host.tokenManager !== undefined || (options.USER_TOKEN_MANAGER && isProgram(context));
  }

  /** Ask only once the table has the user's classes. */
  get streams(): StreamClasses {
    return (this.streamClasses ??= streamClassesOf(
      this.context,
      (name) => this.table.findUserClass(name, this) !== undefined,
    ));
  }

  sourceOf(name: string): string | undefined {
    const own = this.bodyOf(name);
    const body = own ?? (this.context.checked.jjtree ? this.tree.bodyOf(name) : undefined);
    return body && this.withHeader(body, this.packages[own ? 0 : this.packages.length - 1]);
  }

  get names(): string[] {
    const {
      checked: { parserName, jjtree },
      nodeNames,
    } = this.context;
    const ofTree = [
      ...['Node', 'SimpleNode', 'Tree', `JJT${parserName}State`],
      ...['TreeConstants', 'Visitor', 'DefaultVisitor'].map((it) => parserName + it),
      ...nodeNames.map((it) => this.tree.nodeClassOf(it)),
    ];
    const own = [
      'Token',
      'ParseException',
      this.lexicalError,
      `${parserName}Constants`,
      'CharStream',
      this.streams.made,
      ...PROVIDERS,
    ];
    return [...own, ...(jjtree ? ofTree : [])].filter((it) => this.writes(it));
  }

  writes(name: string): boolean {
    if (PROVIDERS.includes(name)) return this.isModern;
    const { options, dialect } = this.context.checked;
    if (dialect === 'parser-generator-cc' && (name === 'CharStream' || name === ABSTRACT_STREAM)) return true;
    if (name === 'CharStream') return options.USER_CHAR_STREAM;
    return !STREAM_NAMES.test(name) || name === this.streams.made;
  }

  /** The unit of what JavaCC adds to the parser or the token manager. */
  membersOf(name: string): string {
    return this.withHeader(this.template(name), this.packages[0]);
  }

  private withHeader(body: string, packageName: string): string {
    return `${packageName && `package ${packageName};`}\n${body}`;
  }

  private bodyOf(name: string): string | undefined {
    const { context } = this;
    if (name === 'TokenManager' && this.takesAnyTokenManager)
      return 'public interface TokenManager { Token getNextToken(); }';
    if (['Token', 'ParseException', 'CharStream', ...PROVIDERS].includes(name)) return this.template(name);
    if (name === this.lexicalError)
      return this.template('TokenMgrError').replace(/(?<!jj\.)TokenMgrError/g, name);
    if (STREAM_NAMES.test(name)) return this.streamNamed(name);
    if (name !== `${context.checked.parserName}Constants`) return undefined;
    return constantsOf(name, tokenConstantsOf(context), `${this.jsName}Constants`, 'tokenImage');
  }

  private streamNamed(name: string): string {
    const { type, runtimeClass, readsText, options = '{}' } = streamChoiceOf(this.context);
    const isOther = name === 'JavaCharStream' && name !== this.streams.wrapper;
    const isBase = name === ABSTRACT_STREAM;
    const hasBase =
      this.context.checked.dialect === 'parser-generator-cc' &&
      !isBase &&
      !this.table.findUserClass(ABSTRACT_STREAM, this);
    return this.template('RuntimeStream', {
      streamExtends: () => (hasBase ? `extends ${ABSTRACT_STREAM}` : ''),
      isBase: () => isBase,
      Class: () => name,
      RuntimeClass: () => (isOther ? 'jj.JavaCharStream' : runtimeClass),
      streamOptions: () => asciiString(options.replaceAll('$', '\\x24')).slice(1, -1),
      readsText: () => isOther || readsText,
      ...Object.fromEntries(['string', 'bytes', 'binary'].map((it) => [it, () => !isOther && type === it])),
    });
  }

  private template(name: string, more: Blanks = {}): string {
    const { options, syntax, parserName, jjtree, dialect } = this.context.checked;
    const extending = (option: string): string => (classNameIn(option) ? `extends ${option}` : '');
    return fillTemplate(name, {
      Parser: () => parserName,
      JsParser: () => this.jsName,
      Stream: () => this.streams.field,
      Given: () => this.streams.given,
      Made: () => this.streams.made,
      TokenSource: () => `${this.takesAnyTokenManager ? '' : parserName}TokenManager`,
      LexicalError: () => this.lexicalError,
      lexicalErrorBase: () => (this.lexicalError === 'TokenMgrError' ? 'Error' : 'RuntimeException'),
      tokenExtends: () => extending(options.TOKEN_EXTENDS),
      nodeExtends: () => extending(options.NODE_EXTENDS),
      literalImages: () => templateList(syntax.tokens.kinds.map(literalOf)),
      decisionCount: () => String(decisionCountOf(syntax)),
      stateNames: () => templateList(syntax.tokens.states),
      stateOfError: () =>
        this.errorTakesState() ? `, ${parserName}TokenManager.lexStateNames[token_source.curLexState]` : '',
      jjtree: () => jjtree,
      eight: () => dialect === 'javacc-8',
      tokenRoles: () =>
        templateList(syntax.tokens.kinds.map(({ role, isPrivate }) => (isPrivate ? undefined : role))),
      pgcc: () => dialect === 'parser-generator-cc',
      modern: () => this.isModern,
      shared: () => this.isShared,
      isStatic: () => options.STATIC,
      isProgram: () => isProgram(this.context),
      ownStream: () => this.streams.own !== undefined,
      userStream: () => options.USER_CHAR_STREAM,
      usesParser: () => options.TOKEN_MANAGER_USES_PARSER,
      errorReporting: () => options.ERROR_REPORTING,
      lines: () => options.KEEP_LINE_COLUMN,
      ...this.tree.blanks,
      ...more,
    });
  }

  /** The modern templates pass the lexical state to a ParseException. An edited one shows which it was made from. */
  private errorTakesState(): boolean {
    const own = this.table.findUserClass('ParseException', this);
    const takes = (count: number): boolean =>
      own?.constructors.some(
        (it) => it.parameters.length === count && it.parameters[1].type?.kind === 'array',
      ) ?? false;
    return !this.takesAnyTokenManager && takes(4) && (this.isModern || !takes(3));
  }
}
