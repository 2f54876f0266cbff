import {
  emitCompanion,
  type Embedding,
  type MethodSpan,
  type ModuleParts,
  type Snippet,
} from '@jjlab/compiler';
import type { ClassLowering } from '../lower/classes';
import { contextOf } from '../lower/members';
import type { JsModule } from '../lower/module';
import { membersOf } from './assemble';
import type { Glue } from './glue';
import { GrammarCode } from './grammar-code';
import { setUpOf } from './host-members';
import { grammarSpansOf } from './method-spans';
import type { Program } from './program';
import { RuntimeHooks } from './runtime-hooks';

/** All that one grammar brings to a program. Making it makes its code the entries of that. */
export class GrammarParts {
  readonly glue: Glue[];
  readonly hooks: RuntimeHooks;
  private readonly code: GrammarCode;

  constructor(readonly program: Program) {
    this.code = new GrammarCode(program);
    this.glue = [program.classes.parser, program.classes.tokenManager].map((it) => setUpOf(program, it));
    this.hooks = new RuntimeHooks(program);
  }

  get spans(): MethodSpan[] {
    return grammarSpansOf(this.program, this.code.lexicalActions.keys());
  }

  lower(module: JsModule, lowering: ClassLowering): Omit<Embedding, 'finish'> {
    const embedding = this.code.lower(module);
    for (const it of [...this.glue, ...this.hooks.allGlue])
      for (const member of it.make(contextOf(module, it.routine))) lowering.add(it.owner, member);
    for (const member of this.hooks.firstToken) lowering.add(this.program.classes.parser, member);
    return embedding;
  }

  classParts(
    lowering: ClassLowering,
  ): Pick<ModuleParts, 'parserMembers' | 'tokenManagerMembers' | 'rescans'> {
    return { ...membersOf(this.program, lowering), rescans: this.hooks.needsRescans };
  }

  /** The whole parser, for a grammar that is not the first. */
  emit(embedding: Omit<Embedding, 'finish'>, lowering: ClassLowering): Snippet {
    const parts = { ...this.classParts(lowering), problems: [], hasModuleState: false };
    return emitCompanion(this.program.context, this.program.jsName, { ...embedding, finish: () => parts });
  }
}
