export * from './jdk-index';
export type * from './machine';
export * from './nulls';
export * from './objects';
export * from './outside';
export * from './own-input';
export * from './primitives';
export * from './types';
export * from './unknown';
