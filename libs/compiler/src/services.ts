// What editor services need beyond a whole check: analysis that also works on a grammar with errors.
export { computeFirstSets } from './analysis/first-sets';
export { computeFollowSets, type FollowSets } from './analysis/follow-sets';
export { Syntax } from './analysis/syntax';
export { dialectOf } from './generator';
export { isJJTree, isJJTreeName } from './dialect';
export { nodeConstantOf } from './emit/names';
export { findOverride, isJJTreeOption, resolveOptions } from './options';
export { numberTokens } from './tokens/number-tokens';
export type { TokenKind, TokenTable } from './tokens/token-table';
