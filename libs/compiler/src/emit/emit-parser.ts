import type { Problem } from '@jjlab/grammar';
import type { ActionLanguage, Embedding, EmbeddingContext, ModuleParts } from '../action-language';
import type { CheckedGrammar } from '../check';
import { checkHost } from '../checks/check-host';
import { asciiString } from '../tokens/token-table';
import { EmitContext, type EmitOptions } from './context';
import {
  emitLexicalActions,
  emitParserClass,
  emitParsingMethods,
  emitTokenManagerClass,
  tokenSupplyOf,
} from './emit-classes';
import { emitTables } from './emit-tables';
import { emitParseTree } from './emit-trees';
import { nodeNamesOf } from './names';
import type { Site } from './sites';
import { finishCode, type FinishedCode, Writer } from './writer';

/** A module imports the part of its action language's library that it needs from `<Parser>.support`. */
export const LIBRARY_SUFFIX = '.support';
export const LIBRARY_IMPORT = 'import * as $ from';

export interface EmittedParser {
  /** What the action language found. With an error among them, `link` must not be called. */
  problems: Problem[];
  /** Whether a run can leave something behind outside the parser object. */
  hasModuleState: boolean;
  /** What the numbers that a traced parser reports stand for. */
  sites: readonly Site[];
  /**
   * A module is a TypeScript file. A script is the body of a function of `jj` and `$`, the runtime and the library. That function returns
   * another, which takes a `ScriptHost` and gives a fresh parser class.
   */
  link(): FinishedCode;
  /** Emits the script again, with `deep`. */
  linkDeep?: () => FinishedCode;
}

interface Methods {
  context: EmitContext;
  lexicalActions: string;
  parsingMethods: string;
  parts: ModuleParts;
}

function emitMethods(base: EmbeddingContext, embedding: Embedding, options: EmitOptions): Methods {
  const context = new EmitContext(base, embedding, options);
  const lexicalActions = emitLexicalActions(context);
  const parsingMethods = emitParsingMethods(context);
  const parts = embedding.finish();
  return parts ? { context, lexicalActions, parsingMethods, parts } : emitMethods(base, embedding, options);
}

/** The back half of the pipeline. There is one emitter: what is run and what is shipped differ only in wrapping. */
export function emitParser(
  checked: CheckedGrammar,
  language: ActionLanguage,
  options: EmitOptions,
): EmittedParser {
  const typed = options.target === 'module';
  const base = { checked, typed, host: options.host ?? {}, nodeNames: nodeNamesOf(checked) };
  const { context, lexicalActions, parsingMethods, parts } = emitMethods(base, language(base), options);

  const link = (): FinishedCode => {
    const { BUILD_PARSER, BUILD_TOKEN_MANAGER, USER_TOKEN_MANAGER } = checked.options;
    // A script always has both classes, since it is there to be run.
    const hasTokenManager = !typed || (BUILD_TOKEN_MANAGER && !USER_TOKEN_MANAGER);
    const hasParser = !typed || BUILD_PARSER;
    const body = new Writer(typed);
    body.line(parts.prelude);
    if (hasTokenManager) emitTokenManagerClass(body, context, parts, lexicalActions);
    const supply = tokenSupplyOf(context, parts, hasTokenManager);
    if (hasParser) emitParserClass(body, context, parts, parsingMethods, supply);
    body.blank();
    body.line(parts.epilogue);
    if (typed && hasParser && options.tree) emitParseTree(body, base, `${supply.input} | ${supply.type}`);

    const names = parts.runtimeNames?.join(', ');
    const out = new Writer();
    if (typed) {
      const specifier = asciiString(options.runtimeSpecifier ?? '');
      out.line(parts.pragmas);
      out.line(`import * as jj from ${specifier};`);
      out.line(names && `import { ${names} } from ${specifier};`);
      const usesLibrary = parts.hasLibrary && /(?<![\w$.])\$\.\w/.test(body.toString());
      if (usesLibrary)
        out.line(`${LIBRARY_IMPORT} ${asciiString(`./${checked.parserName}${LIBRARY_SUFFIX}.js`)};`);
      out.blank();
      out.line(emitTables(context, hasTokenManager, hasParser));
      return finishCode(`${out.toString()}\n\n${body.toString().trimEnd()}\n`);
    }
    out.line(`'use strict';\n${emitTables(context, true, true)}\nreturn function (jj_host) {`);
    out.line(names && `const { ${names} } = jj;`);
    const head = `${out.toString()}\n`;
    const { text, origins } = finishCode(head + body.toString());
    const script = parts.toScript?.(text.slice(head.length)) ?? text.slice(head.length);
    return { text: `${head}${script}\nreturn ${checked.parserName};\n};`, origins };
  };
  const problems = [...checkHost(base), ...parts.problems];
  const linkDeep = (): FinishedCode => emitParser(checked, language, { ...options, deep: true }).link();
  return {
    problems,
    hasModuleState: parts.hasModuleState,
    sites: context.probes?.sites ?? [],
    link,
    linkDeep,
  };
}
