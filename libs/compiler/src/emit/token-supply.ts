import type { EmbeddingContext } from '../action-language';
import type { Plan } from '../plan/plan';
import { js, type Snippet } from '../snippet';
import { streamChoiceOf } from './stream-choice';

// A script always has both classes, since it is there to be run.

export function hasTokenManager({ typed, checked: { options } }: EmbeddingContext): boolean {
  return !typed || (options.BUILD_TOKEN_MANAGER && !options.USER_TOKEN_MANAGER);
}

export function hasParser({ typed, checked: { options } }: EmbeddingContext): boolean {
  return !typed || options.BUILD_PARSER;
}

/** The stream that a token manager makes. */
export interface StreamSupply {
  /** The TypeScript type of the stream, unless it may be any CharStream. */
  type?: string;
  /** The types of what the stream reads, and of what the token manager does. */
  input: string;
  managerInput: string;
  /** An expression that makes it from `input`, unless that is seen to already. */
  creation?: Snippet;
}

export function streamSupplyOf({ context, parts: { ownStream } }: Plan): StreamSupply {
  const { type, ownClass, runtimeClass, input, readsText, options } = streamChoiceOf(context);
  if (ownClass !== undefined && ownStream)
    return { ...ownStream, managerInput: `${ownStream.input} | jj.CharStream` };
  const inputs = { input, managerInput: readsText ? 'jj.TextInput' : `${input} | jj.CharStream` };
  if (ownClass !== undefined) return inputs;
  const isUsers = context.checked.options.USER_CHAR_STREAM && context.host.stream === undefined;
  const isPlain = type === 'buffered' && !options;
  const creation = isPlain ? undefined : `new ${runtimeClass}(input${options ? `, ${options}` : ''})`;
  return { ...inputs, type: isUsers ? undefined : runtimeClass, creation };
}

/** Where a parser gets its tokens. */
export interface TokenSupply {
  /** The TypeScript types of the token manager, and of what one is made from if the parser can make one. */
  type: string;
  input?: string;
  /** Statements that give a token manager for `input`. */
  making: Snippet;
}

export function tokenSupplyOf(plan: Plan): TokenSupply {
  const { context } = plan;
  const { parserName, options, syntax } = context.checked;
  const own = plan.parts.ownTokenManager;
  if (own) return { ...own, making: js`return ${own.creation};` };
  if (!hasTokenManager(context)) {
    const making = `throw new TypeError('${parserName} has no token manager of its own, so it must be given one');`;
    return { type: 'jj.TokenSource', making };
  }
  const type = `${parserName}TokenManager`;
  const state = syntax.tokens.states.indexOf(context.host.lexicalState ?? '');
  const made = `new ${type}(input${state < 0 ? '' : `, ${state}`})`;
  const making = options.TOKEN_MANAGER_USES_PARSER
    ? `const made = ${made};\n  made.parser = this;\n  return made;`
    : `return ${made};`;
  return { type, input: streamSupplyOf(plan).managerInput, making };
}
