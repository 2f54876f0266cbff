// The schemas are in `@jjlab/model/schemas`, since loading them takes longer than checking a small grammar.
export * from './codes';
export * from './frames';
export * from './missing-code';
export { comparePlaces, distinctAssumptions } from './order';
export type * from './schemas/coverage';
export type * from './schemas/diagnostics';
export type * from './schemas/outline';
export type * from './schemas/places';
export type * from './schemas/results';
export type * from './schemas/settings';
export type * from './schemas/sources';
export type * from './schemas/trace';
export { dottedNamesIn, findSetting, inGrammar, sharedPartOf, sourcePartOf, textOf } from './source-files';
export * from './trace-terms';
export { describeWrongStart } from './wrong-start';
