import type { CaseResult } from '@jjlab/golden/node';

export interface JunitCase {
  result: CaseResult;
  /** Of a failure. */
  details: string[];
}

/** XML 1.0 has no way to write most control characters or half a surrogate pair. */
function escape(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => {
      const text = escape(String(value)).replace(/[\t\n]/g, (char) => `&#${char.charCodeAt(0)};`);
      return ` ${name}="${text}"`;
    })
    .join('');
}

function counts(cases: JunitCase[]): Record<string, number> {
  const count = (status: string): number => cases.filter(({ result }) => result.status === status).length;
  return { tests: cases.length, failures: count('failed'), errors: 0, skipped: count('skipped') };
}

function formatTestCase({ result, details }: JunitCase): string {
  const { file, line, name = file, status, reason, mismatches } = result;
  const head = `    <testcase${attributes({ name, classname: file, file, line })}`;
  if (status !== 'failed' && status !== 'skipped') return `${head}/>`;
  const body =
    status === 'skipped'
      ? `<skipped${attributes({ message: reason || undefined })}/>`
      : `<failure${attributes({ message: mismatches[0].message })}>${escape(details.join('\n'))}</failure>`;
  return `${head}>\n      ${body}\n    </testcase>`;
}

/** A suite for each grammar, in which a test file stands for a class. */
export function formatJunit(cases: JunitCase[], seconds: number): string {
  const suites = new Map<string, JunitCase[]>();
  for (const it of cases) {
    const name = it.result.grammar ?? 'jjlab';
    if (!suites.get(name)?.push(it)) suites.set(name, [it]);
  }
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'jjlab', ...counts(cases), time: seconds.toFixed(3) })}>`,
    ...[...suites].flatMap(([name, members]) => [
      `  <testsuite${attributes({ name, ...counts(members) })}>`,
      ...members.map(formatTestCase),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
