// Recognises a stream of JSON values under a small heap, which Node enforces. It needs a build.
//
//   node tools/bench/stream.mjs [megabytes]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getHeapStatistics } from 'node:v8';

const MEGABYTES = Number(process.argv[2] ?? 1024);
const MB = 2 ** 20;
/** With three semi-spaces of 16 MB, this makes a heap of at most 150 MB. */
const HEAP_FLAGS = ['--max-old-space-size=102', '--max-semi-space-size=16'];

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** @param {number} n */
const line = (n) =>
  `${JSON.stringify({ id: `a rather long name, ${n}`, tags: ['é', '日本', n % 2 === 0, null], at: { x: n / 7, y: -n } })}\n`;

/** @param {string} folder */
async function measure(folder) {
  const load = (name) => import(pathToFileURL(join(folder, name)).href);
  const [{ Json, JsonConstants }, { ByteCharStream }] = await Promise.all(
    ['Json.js', 'jjlab-runtime.js'].map(load),
  );
  const lines = Array.from({ length: 10_000 }, (_, n) => line(n));
  const block = Buffer.from(lines.join(''));
  const blocks = Math.ceil((MEGABYTES * MB) / block.length);
  let [offset, mostHeap] = [0, 0];
  const reader = {
    /** @param {Uint8Array} buffer */
    read(buffer) {
      if (offset === blocks * block.length) return 0;
      mostHeap = Math.max(mostHeap, getHeapStatistics().total_heap_size);
      const count = block.copy(buffer, 0, offset % block.length);
      offset += count;
      return count;
    },
  };

  let began = performance.now();
  const parser = new Json(new ByteCharStream(reader));
  // If each of these images kept its buffer alive, they would fill the heap.
  const kept = [];
  let values = 0;
  for (; parser.getToken(1).kind !== JsonConstants.EOF; values++) {
    if (values % 500 === 0) kept.push(parser.getToken(4).image);
    parser.Value();
  }
  const seconds = (performance.now() - began) / 1000;
  if (
    values !== blocks * lines.length ||
    parser.token.endLine !== values ||
    !kept.at(-1).includes('long name')
  )
    throw new Error(`It ended at line ${parser.token.endLine}, after ${values} values`);

  began = performance.now();
  for (let i = 0; i < blocks; i++) for (const it of block.toString().split('\n')) if (it) JSON.parse(it);
  const peerSeconds = (performance.now() - began) / 1000;

  const inMb = (bytes) => `${Math.round(bytes / MB)} MB`;
  console.log(`${inMb(offset)}, ${values} values in ${seconds.toFixed(1)} s`);
  console.log(`${(seconds / peerSeconds).toFixed(1)} times as long as JSON.parse of each line`);
  console.log(`heap: at most ${inMb(mostHeap)} of ${inMb(getHeapStatistics().heap_size_limit)} allowed`);
  console.log(`process: at most ${inMb(process.resourceUsage().maxRSS * 1024)} resident`);
}

if (process.argv[3]) {
  await measure(process.argv[3]);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-stream-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    const generate = ['generate', fromRoot('grammars/json/Json.jj'), '--out', folder, '--format', 'js'];
    execFileSync(process.execPath, [fromRoot('dist/cli/jjlab.js'), ...generate]);
    const self = fileURLToPath(import.meta.url);
    execFileSync(process.execPath, [...HEAP_FLAGS, self, String(MEGABYTES), folder], { stdio: 'inherit' });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
