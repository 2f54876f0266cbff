export * from './jdk-index';
export * from './objects';
export * from './outside';
export * from './own-input';
export * from './unknown';
