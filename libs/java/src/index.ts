import { type ActionLanguage, asciiString, type Guess } from '@jjlab/compiler';
import { type Code, type Problem, type Span, warning } from '@jjlab/grammar';

/**
 * Java is not run. A plain action is skipped, and any code that could steer the parse becomes an assumption when
 * the parse meets it. In a module there is nobody to tell, so each such place is a warning instead.
 */
export const javaActions: ActionLanguage = ({ checked: { grammar, options }, typed }) => {
  const warnings = new Map<number, Problem>();
  const assume = (span: Span, message: string): string => {
    if (!typed) return `jj_host.assume(${span.start}, ${asciiString(message)})`;
    warnings.set(span.start, warning('assumption', span, message));
    return 'void 0';
  };
  const skip = (code: Code, what: string): string =>
    code.text.trim() === '' ? '' : `${assume(code, `This ${what} is in Java and was skipped.`)};`;
  const condition = (code: Code, guess: Guess): string =>
    `(${assume(code, 'This condition is in Java. It was taken to hold wherever the next token suits.')}, ${guess()})`;
  return {
    production: (production) => ({
      signature: typed ? '(): void' : '()',
      mustReturn: false,
      scope: (emit) => emit(),
      statements: (code) => ({ text: production.expansion ? '' : skip(code, 'JAVACODE production') }),
      condition,
      nodeRule(code) {
        if (/^\s*(\d+|true|false)\s*$/.test(code.text)) return code.text.trim().replace(/^0+(?=\d)/, '');
        return `(${assume(code, "This node's condition is in Java. It was taken to hold.")}, true)`;
      },
      call: (_, method) => `${method}();`,
      assignToken: (_, __, consume) => `${consume};`,
      catchClause: (clause, error) => ({
        text: `${assume(clause, 'This catch block is in Java. It was taken not to catch the error.')};\nthrow ${error};`,
      }),
      newNode: (name, id) => `new jj.SimpleNode(${id}, ${asciiString(name)})`,
      nodeHook: () => ';',
    }),
    scanCondition: condition,
    lexicalAction: (code) => skip(code, 'lexical action'),
    finish() {
      const common = options.COMMON_TOKEN_ACTION && grammar.tokenManagerCode;
      const tokenManagerMembers = common
        ? `jj_finish() {\n  ${skip(common, 'CommonTokenAction')}\n}`
        : undefined;
      return {
        problems: [...warnings.values()],
        pragmas: '// @ts-nocheck',
        tokenManagerMembers,
        hasModuleState: false,
      };
    },
  };
};
