import { Token } from '@jjlab/runtime';
import { resultOf, textOf } from './text-of';

const DEPTH_LIMIT = 1000;
const SIZE_LIMIT = 1_000_000;

/** Reduces any value to what JSON can hold. A cycle, and whatever lies past the limits, becomes a string. */
export function plainValue(root: unknown): unknown {
  const open = new Set<object>();
  let size = 0;
  const reduce = (value: unknown): unknown => {
    if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
    if (typeof value === 'bigint' || typeof value === 'symbol') return value.toString();
    if (typeof value === 'function') return '[function]';
    if (typeof value !== 'object' || value === null) return value;
    if (
      value instanceof Token ||
      'jjtAddChild' in value ||
      value instanceof Error ||
      value instanceof RegExp
    ) {
      return textOf(value);
    }
    if (open.has(value)) return '[circular]';
    if (open.size >= DEPTH_LIMIT || size++ >= SIZE_LIMIT) return '[cut]';
    open.add(value);
    const reduced = reduceObject(value);
    open.delete(value);
    return reduced;
  };
  const reduceObject = (value: object): unknown => {
    if ('toJSON' in value && typeof value.toJSON === 'function') return reduce(resultOf(value, 'toJSON'));
    if (Array.isArray(value) || value instanceof Set || value instanceof Uint8Array)
      return Array.from(value, (item) => reduce(item) ?? null);
    const entries = value instanceof Map ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
    return Object.fromEntries(
      entries
        .map(([key, item]): [string, unknown] => [textOf(key), item])
        .filter(([key, item]) => item !== undefined && !key.startsWith('outer$'))
        .map(([key, item]) => [key, reduce(item)]),
    );
  };
  return reduce(root);
}
