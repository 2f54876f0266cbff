export { LineIndex } from './line-index';
