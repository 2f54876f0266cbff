// What a Java parser did, in the words of jjlab's results.
import type { JavaError, Step } from './protocol';

export function kindOfError({ type, message = '', found }: JavaError): 'syntax' | 'lexical' | 'action' {
  // Without ERROR_REPORTING, a syntax error has only its message.
  if (found || message.startsWith('Parse error at line')) return 'syntax';
  return type.startsWith('TokenMgr') || message.startsWith('Invalid escape character') ? 'lexical' : 'action';
}

/** As `treeText` writes a tree. */
export function stepsText(steps: readonly Step[]): string {
  const textOf = (step: Step): string => {
    if (step === null) return ')';
    if (typeof step === 'string') return ` (${step}`;
    return step[0] === 0 ? ' <EOF>' : ` ${JSON.stringify(step[1])}`;
  };
  return steps.map(textOf).join('').trim();
}
