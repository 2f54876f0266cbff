import type { Call, CatchClause, Code, Production, Terminal } from '@jjlab/grammar';
import { error } from '@jjlab/grammar';
import type { EmbeddingContext, ProductionCode } from '../action-language';
import { type Hole, js, originAt, type Snippet } from '../snippet';
import { asciiString } from '../tokens/token-table';
import { findNode, OUTSIDE_CLASSES, PARSER_NAMES, type Rewriter, type Setting } from './rewriter';
import { namesBoundBy } from './syntax-tree';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
/** `e`, `e: Class`, or JavaCC's `Class e`. */
const CATCH_PARAMETER = new RegExp(
  String.raw`^\s*(?:(?<first>${NAME}(?:\.${NAME})*)\s+(?=\S))?(?<name>${NAME})\s*(?::\s*(?<last>${NAME}(?:\.${NAME})*)\s*)?$`,
  'u',
);

/** The class of a JJTree node. */
export function nodeClassOf({ checked: { options } }: EmbeddingContext, name: string): string {
  return options.MULTI
    ? options.NODE_PREFIX + name.replaceAll('.', '_')
    : options.NODE_CLASS || 'jj.SimpleNode';
}

export class TypeScriptProduction implements ProductionCode {
  readonly signature: Snippet;
  readonly mustReturn: boolean;
  private locals = new Set<string>();

  constructor(
    private readonly context: EmbeddingContext,
    private readonly rewriter: Rewriter,
    { parameters, returnType, expansion }: Production,
  ) {
    const parsed = rewriter.parse(parameters, '(', ') => {}');
    const arrow = parsed && findNode(parsed.program, (node) => node.type === 'ArrowFunctionExpression');
    if (arrow?.type === 'ArrowFunctionExpression') this.locals = new Set(arrow.params.flatMap(namesBoundBy));
    const list = parsed
      ? rewriter.rewrite(parsed, [parsed.program], this.setting, { isInline: true }).code
      : '';
    const isSilenced = context.checked.options.IGNORE_ACTIONS && expansion;
    this.signature = isSilenced
      ? '(): void'
      : js`(${list}): ${rewriter.piece(returnType, 'function f(): ', '{}', OUTSIDE_CLASSES)}`;
    this.mustReturn = !/^(any|unknown)$|(^|\|)\s*(void|undefined)\s*($|\|)/.test(returnType.text);
  }

  private get setting(): Setting {
    return { members: PARSER_NAMES, locals: this.locals };
  }

  scope(lower: () => void): void {
    const outer = this.locals;
    this.locals = new Set(outer);
    lower();
    this.locals = outer;
  }

  statements(code: Code): { code: Snippet; declares: boolean } {
    const { code: rewritten, declared } = this.rewriter.statements(code, this.setting);
    for (const name of declared) this.locals.add(name);
    return { code: rewritten, declares: declared.length > 0 };
  }

  condition(code: Code): Snippet {
    return this.rewriter.expression(code, this.setting);
  }

  nodeRule(code: Code, complete: (rule: Snippet) => Snippet): Snippet {
    return complete(this.condition(code));
  }

  call<H extends Hole>({ target, args, start }: Call, invoke: (args: Snippet) => H): Snippet<H> {
    const call = js<H>`${originAt(start)}${invoke(this.rewriter.piece(args, 'f(', ')', this.setting))};`;
    return target ? js<H>`${this.target(target)} = ${call}` : call;
  }

  assignToken<H extends Hole>({ field }: Terminal, target: Code, consume: H): Snippet<H> {
    return js<H>`${this.target(target)} = ${consume}${field ? `.${field.text}` : ''};`;
  }

  catchClause({ parameter, body }: CatchClause, thrown: string): { test?: Snippet; code: Snippet } {
    const { first, name, last } = CATCH_PARAMETER.exec(parameter.text)?.groups ?? {};
    if (!name) {
      this.rewriter.problems.push(
        error('syntax', parameter, 'Write catch (e), or catch (e: ParseException).'),
      );
      return { code: '' };
    }
    const type = first ?? last;
    const isFiltered = type !== undefined && type !== 'any' && type !== 'unknown';
    const test = isFiltered
      ? js`${thrown} instanceof ${this.condition({ ...parameter, text: type })}`
      : undefined;
    const handler = this.rewriter.statements(body, {
      members: PARSER_NAMES,
      locals: new Set([...this.locals, name]),
    });
    const binding = handler.freeNames.has(name)
      ? `const ${name}${type === 'any' ? ': any' : ''} = ${thrown};\n`
      : '';
    return { test, code: [binding, handler.code] };
  }

  newNode(name: string, id: string): string {
    const { NODE_FACTORY, NODE_USES_PARSER } = this.context.checked.options;
    const nodeClass = nodeClassOf(this.context, name);
    const args = `(${id}, ${asciiString(name)}${NODE_USES_PARSER ? ', this' : ''})`;
    if (NODE_FACTORY === '') return `new ${nodeClass}${args}`;
    return `${NODE_FACTORY === '*' ? nodeClass : NODE_FACTORY}.jjtCreate${args}`;
  }

  nodeHook(hook: string): string {
    return `this.${hook}(jjtThis);`;
  }

  private target(code: Code): Snippet {
    return this.rewriter.piece(code, '', '= 0', this.setting);
  }
}
