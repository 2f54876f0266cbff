import type { Call, CatchClause, Code, Production, Terminal } from '@jjlab/grammar';
import { error } from '@jjlab/grammar';
import type { EmbeddingContext, ProductionCode } from '../action-language';
import { markOrigin } from '../emit/writer';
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
  readonly signature: string;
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
      ? rewriter.rewrite(parsed, [parsed.program], this.setting, { isInline: true }).text
      : '';
    const isSilenced = context.checked.options.IGNORE_ACTIONS && expansion;
    this.signature = isSilenced
      ? '(): void'
      : `(${list}): ${rewriter.piece(returnType, 'function f(): ', '{}', OUTSIDE_CLASSES).trimEnd()}`;
    this.mustReturn = !/^(any|unknown)$|(^|\|)\s*(void|undefined)\s*($|\|)/.test(returnType.text);
  }

  private get setting(): Setting {
    return { members: PARSER_NAMES, locals: this.locals };
  }

  scope(emit: () => void): void {
    const outer = this.locals;
    this.locals = new Set(outer);
    emit();
    this.locals = outer;
  }

  statements(code: Code): { text: string; declares: boolean } {
    const { text, declared } = this.rewriter.statements(code, this.setting);
    for (const name of declared) this.locals.add(name);
    return { text, declares: declared.length > 0 };
  }

  condition(code: Code): string {
    return this.rewriter.expression(code, this.setting);
  }

  nodeRule(code: Code): string {
    return this.condition(code);
  }

  call({ target, args, start }: Call, method: string, awaiting: (invocation: string) => string): string {
    const invocation = `${method}(${this.rewriter.piece(args, 'f(', ')', this.setting)})`;
    const call = `${markOrigin(start)}${awaiting(invocation)};`;
    return target ? `${this.target(target)} = ${call}` : call;
  }

  assignToken({ field }: Terminal, target: Code, consume: string): string {
    return `${this.target(target)} = ${consume}${field ? `.${field.text}` : ''};`;
  }

  catchClause({ parameter, body }: CatchClause, thrown: string): { test?: string; text: string } {
    const { first, name, last } = CATCH_PARAMETER.exec(parameter.text)?.groups ?? {};
    if (!name) {
      this.rewriter.problems.push(
        error('syntax', parameter, 'Write catch (e), or catch (e: ParseException).'),
      );
      return { text: '' };
    }
    const type = first ?? last;
    const isFiltered = type !== undefined && type !== 'any' && type !== 'unknown';
    const test = isFiltered
      ? `${thrown} instanceof ${this.condition({ ...parameter, text: type })}`
      : undefined;
    const handler = this.rewriter.statements(body, {
      members: PARSER_NAMES,
      locals: new Set([...this.locals, name]),
    });
    const isUsed = handler.text.split(/[^\p{ID_Continue}$]+/u).includes(name);
    const binding = isUsed ? `const ${name}${type === 'any' ? ': any' : ''} = ${thrown};\n` : '';
    return { test, text: binding + handler.text };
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

  private target(code: Code): string {
    return this.rewriter.piece(code, '', '= 0', this.setting);
  }
}
