import { type ActionLanguage, type EmbeddingContext, explainTemplate } from '@jjlab/compiler';
import { nameSpanOf } from '@jjlab/grammar';
import { hasErrors } from '@jjlab/model';
import { assemble } from './javacc/assemble';
import { Fragments } from './javacc/fragments';
import { withoutRunning } from './javacc/not-run';
import { ParserClasses } from './javacc/parser-classes';
import { JavaProduction, translatePredicate } from './javacc/production-code';
import type { Translation } from './javacc/translation';
import { ReadOnlyFinder } from './javacc/read-only';
import { classScope } from './link/emit-members';
import { INT } from './model/types';
import { Program } from './program';
import { Seam } from './seam';
import { translateBlock } from './translate/blocks';
import { EffectFinder } from './unknown/effects';
import { Flow } from './unknown/flow';

/** Gives a function that starts a translation. All translations share the classes and what is known of the code. */
function translator(context: EmbeddingContext, fragments: Fragments, flow: Flow): () => Translation {
  const { grammar, parserName, syntax } = context.checked;
  const classes = new ParserClasses(context, fragments);
  const productions = new Set(syntax.productions.keys());
  const parts = {
    table: classes.table,
    flow,
    parserName,
    entry: nameSpanOf(grammar),
    effects: new EffectFinder(fragments.methods, productions),
    fieldNames: fragments.fieldNames,
    productions,
    answers: context.host.answers ?? {},
  };
  return () => ({ context, fragments, classes, program: new Program(parts), seam: new Seam(context.typed) });
}

/** Actions in Java, translated to JavaScript ahead of time. docs/java.md says what runs. */
export const javaActions: ActionLanguage = (context) => {
  if (context.checked.options.OUTPUT_LANGUAGE.toLowerCase() === 'c++') return withoutRunning(context, []);
  const fragments = new Fragments(context);
  if (hasErrors(fragments.problems))
    return withoutRunning(context, explainTemplate(context.checked.grammar, fragments.problems));
  const flow = new Flow();
  const startTranslation = translator(context, fragments, flow);
  let translation = startTranslation();
  let readOnly: ReadOnlyFinder | undefined;
  return {
    production: (production) => new JavaProduction(translation, production),
    scanCondition(code, guess) {
      const scope = classScope(translation.program, translation.classes.parser, false);
      // Its production reports on it too. Here it lacks that one's variables, and may be reached only by a guess.
      return translation.program.silently(() =>
        translatePredicate(translation, scope, fragments.get('ExpressionFragment', code), guess),
      );
    },
    onlyReads(code) {
      readOnly ??= new ReadOnlyFinder(fragments, new Set(context.checked.syntax.productions.keys()));
      return readOnly.onlyReads(fragments.get('ExpressionFragment', code));
    },
    lexicalAction(code) {
      const { program, classes, seam } = translation;
      const scope = classScope(program, classes.tokenManager, false);
      scope.locals.set('matchedToken', {
        jsName: 'matchedToken',
        type: classes.named('Token').rawType,
        slots: [],
      });
      scope.locals.set('jjmatchedKind', { jsName: 'jj_kind', type: INT, slots: [] });
      const text = translateBlock(scope, fragments.get('StatementsFragment', code)).join('\n');
      return { code: seam.snippet(text), usesToken: text.includes('matchedToken') };
    },
    finish() {
      const parts = assemble(translation);
      if (!flow.solve()) return { ...parts, problems: [...fragments.problems, ...parts.problems] };
      translation = startTranslation();
      return undefined;
    },
  };
};
