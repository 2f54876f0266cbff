import type { Embedding, EmbeddingContext } from '../action-language';
import { lowerProduction } from './lower-production';
import { ScanLowering } from './lower-scans';
import type { Plan } from './plan';

/** The plan of a parser without any mode. Only lowering asks the action language for code. */
export function lower(context: EmbeddingContext, embedding: Embedding): Plan {
  const { tokens, productions: sources } = context.checked.syntax;
  const lexicalActions = tokens.kinds.flatMap(({ kind, action }) =>
    action ? [{ kind, ...embedding.lexicalAction(action) }] : [],
  );
  const scans = new ScanLowering(context.checked, embedding);
  const productions = [...sources.values()].map((it) =>
    lowerProduction(context, it, embedding.production(it), scans),
  );
  const scanMethods = scans.finish();
  return {
    context,
    parts: embedding.finish(),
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
