// Loads the built server on loopback, and reports throughput, latency and memory. It ends by itself.
// Usage: node tools/bench/api.mjs [how many distinct grammars, 10000 by default]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

const DISTINCT = Number(process.argv[2] ?? 10_000);
const CLIENTS = 8;
/** One client then gets a worker for each core. Spare ones would come and go, and hide a growth of the others. */
const WORKERS = Math.min(Math.max(availableParallelism(), 2), CLIENTS) + 1;
const SLICES = 10;
const MOST_SECONDS = 900;
/** The memory of the last three slices may exceed that of the three before the middle by this factor. */
const FLAT = 1.15;

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const JSON_GRAMMAR = readFileSync(fromRoot('grammars/json/Json.jj'), 'utf8');
const JSON_INPUT = readFileSync(fromRoot('grammars/json/tests/example.json'), 'utf8');

/** The peer: Node's own server, which reads the same body and sends as many bytes, and does nothing else. */
const BARE_SERVER = `
  const answer = Buffer.from('{"ok":true}'.padEnd(process.argv[1]));
  const server = http.createServer((request, response) => request.resume().on('end', () => response.end(answer)));
  server.listen(0, '127.0.0.1', () => console.log(JSON.stringify({ url: 'http://127.0.0.1:' + server.address().port + '/' })));`;

const agent = new Agent({ keepAlive: true });
const children = [];
const data = mkdtempSync(join(tmpdir(), 'jjlab-bench-'));
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(data, { recursive: true, force: true });
});
setTimeout(() => fail(`It did not end within ${MOST_SECONDS} seconds.`), MOST_SECONDS * 1000).unref();

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Gives the address of a server that inherits no environment. Its log is written, and dropped. */
async function start(args) {
  const child = spawn(process.execPath, args, { env: {}, stdio: ['ignore', 'pipe', 'ignore'] });
  children.push(child.on('exit', () => fail('A server ended. Has "npm run build" been run?')));
  return JSON.parse((await once(child.stdout, 'data'))[0]).url;
}

async function send(url, body) {
  const options = { agent, method: body ? 'POST' : 'GET', headers: { 'content-type': 'application/json' } };
  const [response] = await once(request(url, options).end(body && JSON.stringify(body)), 'response');
  const answer = await buffer(response);
  if (response.statusCode !== 200 || (body && !answer.subarray(0, 10).includes('"ok":true')))
    fail(`${url} answered ${response.statusCode}: ${answer.subarray(0, 300)}`);
  return answer;
}

/** Each client sends its next request when it has the answer to the last. */
async function load(url, count, nextBody) {
  const latencies = [];
  let sent = 0;
  const client = async () => {
    while (sent++ < count) {
      const before = performance.now();
      await send(url, nextBody());
      latencies.push(performance.now() - before);
    }
  };
  const started = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return { latencies, seconds: (performance.now() - started) / 1000 };
}

function summary(...loads) {
  const latencies = loads.flatMap((it) => it.latencies).sort((a, b) => a - b);
  const seconds = loads.reduce((sum, it) => sum + it.seconds, 0);
  const at = (share) => Number(latencies[Math.ceil(latencies.length * share) - 1].toFixed(1));
  return {
    requests: latencies.length,
    'a second': Math.round(latencies.length / seconds),
    'p50 ms': at(0.5),
    'p99 ms': at(0.99),
  };
}

async function memoryOf(url) {
  const metrics = String(await send(`${url}metrics`));
  const megabytes = (name) => Math.round(new RegExp(`^${name} (.*)`, 'm').exec(metrics)[1] / 2 ** 20);
  return {
    'server MB': megabytes('process_resident_memory_bytes'),
    'workers MB': megabytes('jjlab_workers_resident_bytes'),
    'cache MB': megabytes('jjlab_cache_bytes'),
  };
}

let made = 0;
/** Each has a token and a production of its own. */
function distinctGrammar() {
  made++;
  return { grammar: `${JSON_GRAMMAR}\nvoid Extra${made}() : {} { "word${made}" }\n` };
}
const sameGrammar = () => ({ grammar: JSON_GRAMMAR });

if (!Number.isInteger(DISTINCT / SLICES) || DISTINCT <= 0)
  fail(`The number of grammars must be a multiple of ${SLICES}.`);
console.log(
  `${cpus().length} x ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}, ${CLIENTS} clients`,
);

const url = await start([
  fromRoot('dist/cli/jjlab.js'),
  'serve',
  '--port',
  '0',
  '--json',
  '--data',
  data,
  '--workers',
  String(WORKERS),
  '--requests-per-minute',
  '0',
]);
const compile = `${url}api/v1/compile`;
const bare = await start(['-e', BARE_SERVER, String((await send(compile, sameGrammar())).length)]);
const rows = {};
for (const [name, address, count, body] of [
  ['bare Node', bare, 5000, sameGrammar],
  ['compile, cached', compile, 5000, sameGrammar],
  ['parse, cached grammar', `${url}api/v1/parse`, 500, () => ({ grammar: JSON_GRAMMAR, input: JSON_INPUT })],
]) {
  await load(address, count / 5, body);
  rows[name] = {
    ...summary(await load(address, count, body)),
    ...(address !== bare && (await memoryOf(url))),
  };
}

const slices = [];
const growth = {};
for (let slice = 0; slice < SLICES; slice++) {
  slices.push(await load(compile, DISTINCT / SLICES, distinctGrammar));
  growth[`after ${made} grammars`] = await memoryOf(url);
}
const memories = Object.values(growth);
rows['compile, uncached'] = { ...summary(...slices), ...memories.at(-1) };
for (const row of Object.values(rows))
  row['to bare'] = Number((row['a second'] / rows['bare Node']['a second']).toPrecision(2));
console.table(rows);
console.table(growth);

const total = (some) => some.reduce((sum, it) => sum + it['server MB'] + it['workers MB'], 0);
const factor = total(memories.slice(-3)) / total(memories.slice(2, 5));
console.log(
  `Memory at the end is ${factor.toFixed(2)} times that before the middle: ${factor <= FLAT ? 'flat' : 'NOT flat'}.`,
);
process.exit(factor <= FLAT ? 0 : 1);
