import { error, nameSpanOf, type Problem } from '@jjlab/grammar';
import type { EmbeddingContext } from '../action-language';

/** The settings name things that the grammar has, and hold Java only for a Java grammar. */
export function checkHost({ checked: { grammar, syntax }, host }: EmbeddingContext): Problem[] {
  const faults: string[] = [];
  const { states } = syntax.tokens;
  if (host.lexicalState !== undefined && !states.includes(host.lexicalState)) {
    faults.push(
      `The settings start in the lexical state ${host.lexicalState}, but the states are ${states.join(', ')}.`,
    );
  }
  const stream = typeof host.stream === 'object' ? host.stream : {};
  const { class: streamClass, type, charset, ...options } = stream;
  if (streamClass !== undefined && type !== undefined)
    faults.push('The settings give the stream both a type and a class. Keep one.');
  if (charset !== undefined && type !== 'bytes')
    faults.push('The settings give the stream a charset, which only the type "bytes" takes.');
  if (streamClass !== undefined && grammar.language === 'java' && Object.keys(options).length > 0)
    faults.push(
      `The settings give options to ${streamClass}, but a stream in Java is made from the input alone.`,
    );
  if (host.tokenManager !== undefined && (host.stream ?? host.lexicalState) !== undefined)
    faults.push('The settings name a token manager, so "stream" and "lexicalState" would have no effect.');
  const values = [...(host.arguments ?? []), ...Object.values(host.fields ?? {})];
  const holdsJava =
    values.some((it) => typeof it === 'object' && it !== null) ||
    Object.keys({ ...host.answers, ...host.files }).length > 0;
  if (holdsJava && grammar.language !== 'java') {
    faults.push(
      'The settings hold answers, Java files or Java expressions, which a TypeScript grammar cannot use.',
    );
  }
  return faults.map((message) => error('bad-setting', nameSpanOf(grammar), message));
}
