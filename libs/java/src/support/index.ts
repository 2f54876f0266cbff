export * from './jdk-index';
export * from './objects';
export * from './outside';
export * from './unknown';
