import { expect, it } from 'vitest';
import { checkHost } from '../../src/checks/check-host';
import { withClass } from '../cases';
import { checkText } from './sections';

const NO_JAVA =
  'The settings hold answers, Java files or Java expressions, which a TypeScript grammar cannot use.';

it.each([
  ['java', { lexicalState: 'OTHER', stream: { type: 'bytes', charset: 'utf-8' } }, []],
  ['java', { arguments: [{ java: 'new P()' }], answers: { ok: true } }, []],
  [
    'java',
    { lexicalState: 'NONE' },
    ['The settings start in the lexical state NONE, but the states are OTHER, DEFAULT.'],
  ],
  [
    'java',
    { stream: { type: 'bytes', class: 'Mine' } },
    ['The settings give the stream both a type and a class. Keep one.'],
  ],
  [
    'java',
    { stream: { charset: 'utf-8' } },
    ['The settings give the stream a charset, which only the type "bytes" takes.'],
  ],
  [
    'java',
    { stream: { class: 'Mine', tabSize: 2 } },
    ['The settings give options to Mine, but a stream in Java is made from the input alone.'],
  ],
  [
    'java',
    { tokenManager: 'Mine', lexicalState: 'OTHER' },
    ['The settings name a token manager, so "stream" and "lexicalState" would have no effect.'],
  ],
  ['typescript', { stream: { class: 'Mine', tabSize: 2 }, arguments: [null], fields: { depth: 1 } }, []],
  ['typescript', { fields: { depth: { java: '1' } } }, [NO_JAVA]],
  ['typescript', { answers: { ok: true } }, [NO_JAVA]],
])('in %s, the settings %j', (language, host, messages) => {
  const text = `options { OUTPUT_LANGUAGE = "${language}"; }\n<OTHER> TOKEN : { "b" } void S() : {} { "a" }`;
  const problems = checkHost({ checked: checkText(withClass(text)).checked, host });
  expect(problems.map((it) => `${it.severity} ${it.code}: ${it.message}`)).toEqual(
    messages.map((it) => `error bad-setting: ${it}`),
  );
});
