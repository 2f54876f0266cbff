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
import { binaryNameOf } from '../model/binary-name';
import { ClassTable } from '../model/class-table';
import type { Field } from '../model/members';
import { MemberResolver } from '../resolve/resolver';
import { assemble } from './assemble';
import { companionsOf, type Member } from './companions';
import type { Fragments } from './fragments';
import { GrammarParts } from './grammar-parts';
import { startOf } from './host-members';
import { launchOf } from './launch';
import { isProgram } from './launch-setting';
import { methodSpansOf } from './method-spans';
import { ownTokenManagerOf } from './own-input';
import { ParserClasses } from './parser-classes';
import { blindSpotsOf, problemsOf } from './problems';
import type { Program } from './program';
import { ownMainOf, skippedSetUpOf } from './skipped-set-up';
import type { UserFiles } from './user-files';

/** A host may call any method of the user's classes, except for the `main` that would have been the host. */
function reachPublicMethods({ reach }: Program): void {
  for (const type of [...reach.classes].filter((it) => !it.isLibrary && !it.enclosure.local)) {
    for (const method of [...type.methods.values()].flat())
      if (!method.unit.isLibrary && !method.isPrivate && method.name !== 'main') reach.addMember(method);
  }
}

/** Whether the program needs another grammar's parser. */
function isReached({ classes: { parser, tokenManager }, reach }: Program): boolean {
  // Its constants have lists that are emitted with it.
  const isOwn = (it: Field): boolean => it.owner.isTraceless && parser.ancestors.has(it.owner);
  return reach.classes.has(parser) || reach.classes.has(tokenManager) || [...reach.fields].some(isOwn);
}

function analyse({ reach, resolver }: Program): { effects: EffectAnalysis; flow: Flow } {
  const effects = new EffectAnalysis(reach);
  return { effects, flow: analyseFlow(reach, effects, resolver) };
}

/** The classes of each grammar, in one table with the user's. */
function programsOf(members: readonly Member[], files: UserFiles): Program[] {
  const table = new ClassTable();
  const resolver = new MemberResolver(members[0].context.host.answers);
  const reach = new Reach(resolver);
  const programs = members.map((it) => ({ ...it, classes: new ParserClasses(it, table), resolver, reach }));
  files.addTo(table, (packageName, name) => programs.some((it) => it.classes.replaces(packageName, name)));
  for (const { classes } of programs) classes.complete();
  for (const { classes } of programs) classes.putOnRuntime();
  return programs;
}

/** The whole translation: resolve what is reached, analyse that, lower it and print it. */
export function translate(context: EmbeddingContext, fragments: Fragments, files: UserFiles): Embedding {
  const { checked, typed, host } = context;
  const companions = companionsOf(context, files.grammars);
  const programs = programsOf(
    [{ context, fragments, jsName: checked.parserName }, ...companions.members],
    files,
  );
  const [program] = programs;
  const { classes, reach, resolver } = program;

  const first = new GrammarParts(program);
  const parts = [first];
  const tokenManager = ownTokenManagerOf(program);
  first.glue.push(
    ...(typed || host.runsAlone ? [] : [startOf(program, () => skipped)]),
    ...launchOf(program),
  );
  const close = (): void => {
    const size = (): number => parts.reduce((sum, it) => sum + 1 + it.hooks.count, 0);
    for (let before = 0; before < size();) {
      before = size();
      reach.close();
      const isNew = (it: Program): boolean => isReached(it) && !parts.some((part) => part.program === it);
      parts.push(...programs.filter(isNew).map((it) => new GrammarParts(it)));
      for (const it of parts) it.hooks.install();
    }
    reach.close();
  };
  close();
  const isHosted = !typed && !isProgram(context);
  const skipped = isHosted ? skippedSetUpOf(program) : [];
  for (const { member, site } of skipped) reach.addMissing(member, site);
  const main = isHosted ? ownMainOf(program) : undefined;
  const problems = [...fragments.problems, ...companions.problems, ...problemsOf(program)];

  let analysis = analyse(program);
  if (typed) {
    // What only a host would call cannot steer the parse.
    problems.push(...blindSpotsOf(program, analysis.flow));
    const { length } = reach.routines;
    reachPublicMethods(program);
    close();
    if (reach.routines.length > length) analysis = analyse(program);
  }

  const productions = parts.flatMap((it) => [...it.program.context.checked.syntax.productions.keys()]);
  const module = new JsModule({
    table: classes.table,
    reach,
    ...analysis,
    names: new JsNames(reach, new Set(productions)),
    parserName: checked.parserName,
    isLaunched: isProgram(context),
    catchesOverflow: host.runsAlone === true,
    entry: nameSpanOf(checked.grammar).start,
  });
  const lowering = new ClassLowering(module, resolver, typed);
  const [embedding, ...others] = parts.map((it) => it.lower(module, lowering));
  let ownTokenManager: ModuleParts['ownTokenManager'];
  if (tokenManager) {
    const inner = contextOf(module, tokenManager.routine);
    const creation = print(
      [call(arrow([], inner.withTemporaries([give(inner.lower(tokenManager.creation))])))],
      typed,
    );
    ownTokenManager = { creation, type: 'jj.TokenSource', input: 'jj.TextInput' };
  }
  lowering.finish();
  const whole = {
    ...assemble(
      program,
      module,
      lowering,
      others.map((it, i) => parts[i + 1].emit(it, lowering)),
    ),
    ...first.classParts(lowering),
    problems: [...problems, ...files.problems],
    ownTokenManager,
    main: main && binaryNameOf(main.owner),
    methods: [...parts.flatMap((it) => it.spans), ...methodSpansOf(program)],
    usedFiles: [...files.used, ...parts.slice(1).map((it) => it.program.fragments.source.name)],
  };
  return { ...embedding, finish: () => whole };
}
