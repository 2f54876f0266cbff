import type { Code } from '@jjlab/grammar';
import type { ActionLanguage, Guess, ProductionCode } from '../action-language';
import { type Hole, js, type Snippet } from '../snippet';

function assuming({ start }: Code, what: string): string {
  return `jj_host.assume(${start}, '${what} was not run.', 'the code of the grammar')`;
}

function guessed<H extends Hole>(condition: Code, guess: Guess<H>): Snippet<H> {
  return js<H>`(${assuming(condition, 'This condition')}, ${guess()})`;
}

/**
 * Leaves out all embedded code, so that the script is safe to run whoever wrote the grammar. Conditions and JAVACODE
 * that a run meets become assumptions. The grammar must be emitted without JJTree.
 */
export const noActions: ActionLanguage = () => ({
  production: ({ expansion }): ProductionCode => ({
    signature: '()',
    mustReturn: false,
    scope: (lower) => lower(),
    statements: (code) => ({ code: expansion ? '' : `${assuming(code, 'This JAVACODE')};`, declares: false }),
    condition: guessed,
    call: (_, invoke) => [invoke(''), ';'],
    assignToken: (_terminal, _target, consume) => [consume, ';'],
    catchClause: () => ({ test: 'false', code: '' }),
    nodeRule: () => '',
    newNode: () => '',
    nodeHook: () => '',
  }),
  scanCondition: guessed,
  onlyReads: () => true,
  lexicalAction: () => ({ code: '', usesToken: false }),
  finish: () => ({
    problems: [],
    hasModuleState: false,
    parserMembers: 'jj_start(name, method) {\n  this[method]();\n}',
  }),
});
