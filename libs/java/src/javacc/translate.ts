import type { Embedding, EmbeddingContext, ModuleParts } from '@jjlab/compiler';
import { nameSpanOf } from '@jjlab/grammar';
import { EffectAnalysis } from '../analyse/effect-analysis';
import { analyseFlow } from '../analyse/flow';
import type { Flow } from '../analyse/flow-state';
import { Reach } from '../analyse/reach';
import { ClassLowering } from '../lower/classes';
import { arrow, call, give } from '../lower/js';
import { contextOf } from '../lower/members';
import { JsModule } from '../lower/module';
import { JsNames } from '../lower/names';
import { print } from '../lower/print';
import { MemberResolver } from '../resolve/resolver';
import { assemble } from './assemble';
import type { Fragments } from './fragments';
import { GrammarCode } from './grammar-code';
import { setUpOf, startOf } from './host-members';
import { methodSpansOf } from './method-spans';
import { ownStreamOf, ownTokenManagerOf } from './own-input';
import { ParserClasses } from './parser-classes';
import { blindSpotsOf, problemsOf } from './problems';
import type { Program } from './program';
import { RuntimeHooks } from './runtime-hooks';

/** A host may call any method of the user's classes, except for the `main` that would have been the host. */
function reachPublicMethods({ reach }: Program): void {
  for (const type of [...reach.classes].filter((it) => !it.isLibrary && !it.enclosure.local)) {
    for (const method of [...type.methods.values()].flat())
      if (!method.unit.isLibrary && !method.isPrivate && method.name !== 'main') reach.addMember(method);
  }
}

function analyse({ reach, resolver }: Program): { effects: EffectAnalysis; flow: Flow } {
  const effects = new EffectAnalysis(reach);
  return { effects, flow: analyseFlow(reach, effects, resolver) };
}

/** The whole translation: resolve what is reached, analyse that, lower it and print it. */
export function translate(context: EmbeddingContext, fragments: Fragments): Embedding {
  const { checked, typed } = context;
  const classes = new ParserClasses(context, fragments);
  const resolver = new MemberResolver(context.host.answers);
  const reach = new Reach(resolver);
  const program = { context, fragments, classes, resolver, reach };

  const code = new GrammarCode(program);
  const tokenManager = ownTokenManagerOf(program);
  const glue = [
    setUpOf(program, classes.parser),
    setUpOf(program, classes.tokenManager),
    typed ? undefined : startOf(program),
    ownStreamOf(program),
    tokenManager,
  ];
  const hooks = new RuntimeHooks(program);
  hooks.close();
  const problems = [...fragments.problems, ...problemsOf(program)];

  let analysis = analyse(program);
  if (typed) {
    // What only a host would call cannot steer the parse.
    problems.push(...blindSpotsOf(program, analysis.flow));
    const { length } = reach.routines;
    reachPublicMethods(program);
    hooks.close();
    if (reach.routines.length > length) analysis = analyse(program);
  }

  const names = new JsNames(reach, new Set(checked.syntax.productions.keys()));
  const entry = nameSpanOf(checked.grammar).start;
  const module = new JsModule({
    table: classes.table,
    reach,
    ...analysis,
    names,
    parserName: checked.parserName,
    entry,
  });
  const lowering = new ClassLowering(module, resolver, typed);
  const embedding = code.lower(module);
  for (const it of [...glue, ...hooks.glue])
    it?.make(contextOf(module, it.routine)).forEach((member) => lowering.add(it.owner, member));
  for (const member of hooks.firstToken) lowering.add(classes.parser, member);
  let ownTokenManager: ModuleParts['ownTokenManager'];
  if (tokenManager) {
    const inner = contextOf(module, tokenManager.routine);
    const creation = print(
      [call(arrow([], inner.withTemporaries([give(inner.lower(tokenManager.creation))])))],
      typed,
    );
    ownTokenManager = { creation, type: 'jj.TokenSource', input: 'jj.TextInput' };
  }
  const parts = {
    ...assemble(program, module, lowering),
    problems,
    ownTokenManager,
    methods: methodSpansOf(program, code.lexicalActions.keys()),
  };
  return { ...embedding, finish: () => parts };
}
