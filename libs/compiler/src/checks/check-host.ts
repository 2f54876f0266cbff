import { error, nameSpanOf, type Problem, warning } from '@jjlab/grammar';
import { describeWrongStart, type SettingPath, type SettingValue } from '@jjlab/model';
import type { EmbeddingContext } from '../action-language';

const NOT_FOR_TYPESCRIPT =
  'The settings hold answers, Java files or Java expressions, which a TypeScript grammar cannot use.';

/** The settings name things that the grammar has, and hold Java only for a Java grammar. */
export function checkHost({ checked: { grammar, syntax }, host, typed }: EmbeddingContext): Problem[] {
  const problems: Problem[] = [];
  const refuse = (setting: SettingPath, message: string): void =>
    void problems.push({ ...error('bad-setting', nameSpanOf(grammar), message), setting });
  const wrongStart = describeWrongStart(host.start, [...syntax.productions.keys()]);
  if (wrongStart) refuse(['start'], wrongStart);
  const { states } = syntax.tokens;
  if (host.lexicalState !== undefined && !states.includes(host.lexicalState)) {
    refuse(
      ['lexicalState'],
      `The settings start in the lexical state ${host.lexicalState}, but the states are ${states.join(', ')}.`,
    );
  }
  const stream = typeof host.stream === 'object' ? host.stream : {};
  const { class: streamClass, type, charset, ...options } = stream;
  if (streamClass !== undefined && type !== undefined)
    refuse(['stream'], 'The settings give the stream both a type and a class. Keep one.');
  if (charset !== undefined && type !== 'bytes')
    refuse(
      ['stream', 'charset'],
      'The settings give the stream a charset, which only the type "bytes" takes.',
    );
  if (streamClass !== undefined && grammar.language === 'java' && Object.keys(options).length > 0)
    refuse(
      ['stream'],
      `The settings give options to ${streamClass}, but a stream in Java is made from the input alone.`,
    );
  if (host.tokenManager !== undefined && (host.stream ?? host.lexicalState) !== undefined)
    refuse(
      ['tokenManager'],
      'The settings name a token manager, so "stream" and "lexicalState" would have no effect.',
    );
  if (host.main !== undefined && host.entry !== undefined)
    refuse(['entry'], 'The settings give both "main" and "entry". Keep one.');
  if (host.inputFile !== undefined && host.main === undefined)
    refuse(['inputFile'], 'The setting "inputFile" is for "main", which is not given.');
  if (host.main !== undefined) {
    const odd = host.arguments?.findIndex((it) => typeof it === 'object') ?? -1;
    if (odd >= 0) refuse(['arguments', odd], 'The arguments of main are strings.');
  }
  const way = typed ? undefined : (['main', 'entry'] as const).find((it) => host[it] !== undefined);
  const idle = [
    'repeat',
    'fields',
    'lexicalState',
    'tokenManager',
    ...(way === 'entry' ? ['arguments' as const] : []),
  ] as const;
  for (const name of idle.filter((it) => way && !host.runsAlone && host[it])) {
    const message = `With "${way}", the project's own code makes and calls the parser, so "${name}" has no effect on that.`;
    problems.push({ ...warning('bad-setting', nameSpanOf(grammar), message), setting: [name] });
  }
  const java = grammar.language === 'java' ? undefined : findJava(host);
  if (java) refuse(java, NOT_FOR_TYPESCRIPT);
  return problems;
}

/** The first setting that holds Java. */
function findJava({
  arguments: values = [],
  fields = {},
  answers = {},
  files = {},
  main,
  entry,
}: EmbeddingContext['host']): SettingPath | undefined {
  if (main ?? entry) return [main ? 'main' : 'entry'];
  const isJava = (value: SettingValue): boolean => typeof value === 'object' && value !== null;
  const argument = values.findIndex(isJava);
  if (argument >= 0) return ['arguments', argument];
  const field = Object.keys(fields).find((name) => isJava(fields[name]));
  if (field !== undefined) return ['fields', field];
  if (Object.keys(answers).length > 0) return ['answers'];
  return Object.keys(files).length > 0 ? ['sources'] : undefined;
}
