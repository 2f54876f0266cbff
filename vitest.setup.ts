import { afterAll, vi } from 'vitest';
// Vitest reads each import through a getter that swallows errors, so on a full stack an import can be undefined in
// place of the overflow that some tests wait for. The modules that run inside a parser get plain values instead.
const MODULES = import.meta.glob<object>(
  [
    './libs/{charstream,runtime}/src/*.ts',
    './libs/engine/src/trace/{costs,events,frames,int-rows,token-log}.ts',
    './libs/model/src/{index,trace-terms}.ts',
    '!**/{*.test,decode*,source}.ts',
  ],
  { eager: true },
);

for (const namespace of Object.values(MODULES)) {
  for (const [name, value] of Object.entries(namespace) as [string, unknown][]) {
    Object.defineProperty(namespace, name, { value });
  }
}

// The next file runs in the same worker.
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});
