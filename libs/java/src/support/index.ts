export * from './jdk-index';
export * from './nulls';
export * from './objects';
export * from './outside';
export * from './own-input';
export * from './primitives';
export * from './types';
export * from './unknown';
