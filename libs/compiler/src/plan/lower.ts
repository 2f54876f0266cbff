import type { Embedding, EmbeddingContext } from '../action-language';
import { lowerProduction } from './lower-production';
import { ScanLowering } from './lower-scans';
import type { Plan } from './plan';

/** The plan of a parser without any mode. Only lowering asks the action language for code. */
export function lower(context: EmbeddingContext, embedding: Embedding): Plan {
  const { tokens, productions: sources } = context.checked.syntax;
  for (;;) {
    const lexicalActions = tokens.kinds.flatMap(({ kind, action }) =>
      action ? [{ kind, ...embedding.lexicalAction(action) }] : [],
    );
    const scans = new ScanLowering(context.checked, embedding);
    const productions = [...sources.values()].map((it) =>
      lowerProduction(context, it, embedding.production(it), scans),
    );
    const scanMethods = scans.finish();
    const parts = embedding.finish();
    if (!parts) continue;
    return {
      context,
      parts,
      lexicalActions,
      productions,
      ...scanMethods,
      parser: { base: 'jj.Parser', fields: [], methods: [] },
      tokenManager: { base: 'jj.TokenManager', fields: [], methods: [] },
      tables: [],
      exports: [],
      sites: [],
    };
  }
}
