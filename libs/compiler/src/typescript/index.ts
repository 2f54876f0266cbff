import { error, nameSpanOf, type Problem } from '@jjlab/grammar';
import { transform } from 'sucrase';
import type { ActionLanguage, EmbeddingContext, OwnClass } from '../action-language';
import { astVisitorsOf } from '../emit/ast-visitors';
import { methodNameOf } from '../emit/names';
import { streamChoiceOf } from '../emit/stream-choice';
import { joined, type Snippet } from '../snippet';
import { asciiString } from '../tokens/token-table';
import { type ClassCode, readParserCode, readTokenManagerCode } from './class-code';
import { nodeClassOf, TypeScriptProduction } from './production-code';
import { onlyReads } from './read-only';
import { PARSER_NAMES, Rewriter, TOKEN_MANAGER_NAMES } from './rewriter';

/** Actions in TypeScript, which go into the parser nearly as they are written. */
export const typeScriptActions: ActionLanguage = (context) => {
  const { grammar, options, parserName } = context.checked;
  const rewriter = new Rewriter(context);
  const parser = readParserCode(rewriter, grammar.parserCode, parserName);
  const tokenManager = readTokenManagerCode(rewriter, grammar.tokenManagerCode);
  return {
    production: (production) => new TypeScriptProduction(context, rewriter, production),
    scanCondition: (code) => rewriter.expression(code, { members: PARSER_NAMES, locals: new Set() }),
    onlyReads: (code) => onlyReads(code, parser.memberNodes),
    lexicalAction(action) {
      const { code, freeNames } = rewriter.statements(action, {
        members: TOKEN_MANAGER_NAMES,
        locals: new Set(),
      });
      return { code, usesToken: freeNames.has('matchedToken') };
    },
    finish() {
      const hooks = [
        options.COMMON_TOKEN_ACTION &&
          'protected override jj_finish(token: jj.Token): void {\n  this.CommonTokenAction(token);\n}',
        options.TOKEN_FACTORY &&
          `protected override jj_newToken(kind: number): jj.Token {\n  return ${options.TOKEN_FACTORY}.newToken(kind);\n}`,
      ];
      const stream = streamChoiceOf(context);
      const ownStream = ownClassOf(context, rewriter, ['stream', 'class'], stream.ownClass, stream.options);
      const ownTokenManager = ownClassOf(context, rewriter, ['tokenManager'], context.host.tokenManager);
      const nodeType = options.NODE_CLASS || 'jj.SimpleNode';
      const visitors =
        context.checked.jjtree &&
        astVisitorsOf(context, nodeType, (it) => nodeClassOf(context, it), rewriter.moduleNames);
      // A condition is read twice if a scan can reach it.
      const problems = [...new Map(rewriter.problems.map((it) => [it.span.start, it])).values()];
      return {
        problems: problems.length > 0 ? problems : checkMembers(context, parser, tokenManager),
        runtimeNames: [...rewriter.runtimeNames].filter((name) => name !== parserName).sort(),
        prelude: joinSections([visitors, parser.prelude]),
        epilogue: joinSections([parser.epilogue, ...nodeClasses(context, rewriter.moduleNames)]),
        parserMembers: joinSections([parser.members, ...hostMembers(context)]),
        tokenManagerMembers: joinSections([tokenManager.members, ...hooks]),
        ownStream,
        ownTokenManager,
        nodeType,
        hasModuleState: parser.hasValues || parser.hasStatics || tokenManager.hasStatics,
        toScript,
      };
    },
  };
};

function joinSections(sections: (Snippet | false)[]): Snippet {
  return joined(sections.filter((it) => it !== false).filter(Boolean), '\n\n');
}

/** A class that the settings name. */
function ownClassOf(
  { checked }: EmbeddingContext,
  rewriter: Rewriter,
  setting: Problem['setting'],
  name: string | undefined,
  options?: string,
): OwnClass | undefined {
  if (name === undefined) return undefined;
  if (!rewriter.moduleNames.has(name)) {
    const message = `The settings name the class ${name}, which the grammar neither declares nor imports.`;
    rewriter.problems.push({ ...error('bad-setting', nameSpanOf(checked.grammar), message), setting });
  }
  const creation = `new ${name}(input${options ? `, ${options}` : ''})`;
  return { creation, type: name, input: `ConstructorParameters<typeof ${name}>[0]` };
}

/** The settings' field values, and for a script the method that calls a start production with its arguments. */
function hostMembers({ host, typed }: EmbeddingContext): (string | false)[] {
  const literal = (value: unknown): string =>
    typeof value === 'string' ? asciiString(value) : JSON.stringify(value);
  const assignments = Object.entries(host.fields ?? {}).map(([path, value]) => {
    return `this${path
      .split('.')
      .map((name) => `[${asciiString(name)}]`)
      .join('')} = ${literal(value)}`;
  });
  const args = `name === ${asciiString(host.start ?? '')} ? [${(host.arguments ?? []).map(literal).join(', ')}] : []`;
  return [
    assignments.length > 0 && `protected jj_settings: unknown = [${assignments.join(', ')}];`,
    !typed && `jj_start(name, method) {\n  return this[method](...(${args}));\n}`,
  ];
}

/** With MULTI, a class for each node that the grammar does not declare or import itself. */
function nodeClasses(context: EmbeddingContext, declared: ReadonlySet<string>): string[] {
  const { MULTI, NODE_CLASS } = context.checked.options;
  const names = MULTI ? context.nodeNames.filter((it) => it !== 'void') : [];
  // The name tells the classes apart for TypeScript, which goes by their shape.
  return names
    .filter((it) => !declared.has(nodeClassOf(context, it)))
    .map(
      (it) =>
        `export class ${nodeClassOf(context, it)} extends ${NODE_CLASS || 'jj.SimpleNode'} {\n  declare readonly jj_name: ${asciiString(it)};\n}`,
    );
}

function checkMembers({ checked }: EmbeddingContext, parser: ClassCode, tokenManager: ClassCode): Problem[] {
  const { grammar, options, syntax } = checked;
  const problems: Problem[] = [];
  const refuse = (option: string, message: string): void => {
    const span = grammar.options.find(({ name }) => name.text.toUpperCase() === option)?.name ?? {
      start: 0,
      end: 0,
    };
    problems.push(error('unsupported-code', span, `${option} ${message}.`));
  };
  if (options.COMMON_TOKEN_ACTION && !tokenManager.memberNames.includes('CommonTokenAction')) {
    refuse('COMMON_TOKEN_ACTION', 'needs a method CommonTokenAction(token: Token) in TOKEN_MGR_DECLS');
  }
  for (const hook of options.NODE_SCOPE_HOOK ? ['jjtreeOpenNodeScope', 'jjtreeCloseNodeScope'] : []) {
    if (!parser.memberNames.includes(hook))
      refuse('NODE_SCOPE_HOOK', `needs a method ${hook}(node: SimpleNode) in the class`);
  }
  for (const option of ['NODE_CLASS', 'NODE_FACTORY', 'NODE_PREFIX', 'TOKEN_FACTORY'] as const) {
    const isName = /^([\p{ID_Start}$_][\p{ID_Continue}$.]*)?$/u.test(options[option]);
    if (!isName && !(option === 'NODE_FACTORY' && options[option] === '*')) refuse(option, 'takes a name');
  }
  for (const { name } of syntax.productions.values()) {
    if (!parser.memberNames.includes(methodNameOf(name.text))) continue;
    problems.push(
      error('duplicate-production', name, `The parser's class already has a member named ${name.text}.`),
    );
  }
  return problems;
}

function toScript(body: string): string {
  const { code } = transform(body, { transforms: ['typescript', 'imports'], disableESTransforms: true });
  return `const { console, require } = jj_host, exports = {}; ${code}`;
}
