export * from './jdk-numbers';
export * from './jdk-text';
