// Findings that JavaCC does not make and that no parser waits for, with what a search for examples needs.
export { spellExpansion } from '../fixes/spell-expansion';
export { embeddedCodeOf, wordsInCode } from './code-words';
export { findNeedlessLookaheads } from './find-needless-lookaheads';
export { findPublicParts, type PublicPart } from './find-public-parts';
export { findScannedVariables } from './find-scanned-variables';
export { findShadowedTokens } from './find-shadowed-tokens';
export { findUnreachableStates, findUnusedProductions, findUnusedTokens, type Outside } from './find-unused';
export { Rivals } from './rivals';
