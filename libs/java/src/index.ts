import { type ActionLanguage, type EmbeddingContext, explainTemplate } from '@jjlab/compiler';
import { error, nameSpanOf, type Problem } from '@jjlab/grammar';
import { hasErrors } from '@jjlab/model';
import { Fragments } from './javacc/fragments';
import { withoutRunning } from './javacc/not-run';
import { placeOf } from './javacc/problems';
import { translate } from './javacc/translate';
import { UserFiles } from './javacc/user-files';
import { TranslatorFault } from './resolve/faults';

function problemOf({ checked }: EmbeddingContext, thrown: unknown): Problem {
  const entry = nameSpanOf(checked.grammar);
  if (thrown instanceof RangeError)
    return error('unsupported-code', entry, 'The Java is nested too deeply to be translated.');
  const reason = thrown instanceof TranslatorFault ? thrown.message : String(thrown);
  const message = `jjlab failed to translate this Java. The fault is jjlab's, so please report it: ${reason}`;
  return {
    ...error('internal-error', entry, message),
    ...(thrown instanceof TranslatorFault && placeOf(thrown.site, entry)),
  };
}

/** Actions in Java, translated to JavaScript ahead of time. docs/java.md says what runs. */
export const javaActions: ActionLanguage = (context) => {
  if (context.checked.options.OUTPUT_LANGUAGE.toLowerCase() === 'c++') return withoutRunning(context, []);
  const fragments = new Fragments(context);
  const files = new UserFiles(context);
  const problems = [...fragments.problems, ...files.problems];
  if (hasErrors(problems)) return withoutRunning(context, explainTemplate(context.checked.grammar, problems));
  try {
    return translate(context, fragments, files);
  } catch (thrown) {
    return withoutRunning(context, [problemOf(context, thrown)]);
  }
};
