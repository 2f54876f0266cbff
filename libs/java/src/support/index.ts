export * from './jdk-index';
export * from './objects';
export * from './unknown';
