import {
  asciiString,
  type Embedding,
  type EmbeddingContext,
  type Guess,
  type Hole,
  js,
  type Snippet,
} from '@jjlab/compiler';
import { type Code, type Problem, type Span, warning } from '@jjlab/grammar';

/**
 * For code that cannot be run at all: C++, or Java with `problems`. A plain action is skipped, and anything that could
 * steer the parse becomes an assumption. In a module there is nobody to tell, so each such place is a warning instead.
 */
export function withoutRunning({ typed }: EmbeddingContext, problems: readonly Problem[]): Embedding {
  const warnings = new Map<number, Problem>();
  const assume = (span: Span, subject: string, course: string): string => {
    const message = `This ${subject} is in C++, which is not run. ${course}`;
    if (typed && problems.length === 0) warnings.set(span.start, warning('assumption', span, message));
    return typed ? 'void 0' : `jj_host.assume(${span.start}, ${asciiString(message)}, 'a C++ compiler')`;
  };
  const skip = (code: Code, subject: string): string =>
    code.text.trim() === '' ? '' : `${assume(code, subject, 'It was skipped.')};`;
  const condition = <H extends Hole>(code: Code, guess: Guess<H>): Snippet<H> =>
    js<H>`(${assume(code, 'predicate', 'It was taken to hold wherever the input fits what it guards.')}, ${guess()})`;
  return {
    production: (production) => ({
      signature: typed ? '(): void' : '()',
      mustReturn: false,
      scope: (lower) => lower(),
      statements: (code) => ({ code: production.expansion ? '' : skip(code, 'production'), declares: false }),
      condition,
      nodeRule: (code, complete) =>
        complete(
          /^\s*(0|[1-9]\d*)\s*$/.test(code.text)
            ? code.text.trim()
            : `(${assume(code, 'condition', 'It was taken to hold.')}, true)`,
        ),
      call: (_, invoke) => [invoke(''), ';'],
      assignToken: (_, __, consume) => [consume, ';'],
      catchClause: (clause, error) => ({
        code: `${assume(clause, 'clause', 'It was taken not to catch.')};\nthrow ${error};`,
      }),
      newNode: (name, id) => `new jj.SimpleNode(${id}, ${asciiString(name)})`,
      nodeHook: () => ';',
    }),
    scanCondition: condition,
    onlyReads: () => true,
    lexicalAction: (code) => ({ code: skip(code, 'lexical action'), usesToken: false }),
    finish: () => ({
      problems: [...problems, ...warnings.values()],
      parserMembers: typed ? '' : 'jj_start(name, method) {\n  return this[method]();\n}',
      hasModuleState: false,
    }),
  };
}
