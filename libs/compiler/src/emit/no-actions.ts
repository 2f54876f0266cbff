import type { Code } from '@jjlab/grammar';
import type { ActionLanguage, Guess, ProductionCode } from '../action-language';

function assuming({ start }: Code, what: string): string {
  return `jj_host.assume(${start}, '${what} was not run.')`;
}

function guessed(condition: Code, guess: Guess): string {
  return `(${assuming(condition, 'This condition')}, ${guess()})`;
}

/**
 * Leaves out all embedded code, so that the script is safe to run whoever wrote the grammar. Conditions and JAVACODE
 * that a run meets become assumptions. The grammar must be emitted without JJTree.
 */
export const noActions: ActionLanguage = () => ({
  production: ({ expansion }): ProductionCode => ({
    signature: '()',
    mustReturn: false,
    scope: (emit) => emit(),
    statements: (code) => ({ text: expansion ? '' : `${assuming(code, 'This JAVACODE')};` }),
    condition: guessed,
    call: (_, method, awaiting) => `${awaiting(`${method}()`)};`,
    assignToken: (_terminal, _target, consume) => `${consume};`,
    catchClause: () => ({ test: 'false', text: '' }),
    nodeRule: () => '',
    newNode: () => '',
    nodeHook: () => '',
  }),
  scanCondition: guessed,
  onlyReads: () => true,
  lexicalAction: () => '',
  finish: () => ({
    problems: [],
    hasModuleState: false,
    parserMembers: 'jj_start(name, method) {\n  this[method]();\n}',
  }),
});
