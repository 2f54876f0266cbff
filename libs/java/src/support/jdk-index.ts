export * from './jdk-characters';
export * from './jdk-format';
export * from './jdk-numbers';
export * from './jdk-numerals';
export * from './jdk-regex';
export * from './jdk-text';
