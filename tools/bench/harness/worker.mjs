// One entrant of a contest: node --expose-gc worker.mjs MODULE JOB INPUT [SETUP]. A NUL separates the texts of INPUT.
// It first prints what it made of them. Then, for each line with a number, it repeats the job for that many
// milliseconds and prints the mean, so that garbage collection is paid for.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

/**
 * @typedef {{ run: (text: string) => unknown, count?: (result: any) => number }} Job
 * @typedef {Record<string, (setup: any) => Job | Promise<Job>>} Jobs
 */

const [module, name, input, setup = '{}'] = process.argv.slice(2);
const { jobs } = await import(pathToFileURL(module).href);
const job = await jobs[name === 'walk' ? 'tree' : name](JSON.parse(setup));
const run = name === 'walk' ? (text) => job.count(job.run(text)) : job.run;
const texts = readFileSync(input, 'utf8').split('\0');

const mostResident = () => process.resourceUsage().maxRSS * 1024;

async function check() {
  const before = process.memoryUsage.rss();
  let [count, refused, resident] = [0, 0, 0];
  for (const text of texts) {
    const result = await job.run(text);
    resident = mostResident();
    count += job.count?.(result) ?? 0;
    try {
      await job.run(`${text}\n##`);
    } catch {
      refused++;
    }
  }
  return { count, refused, resident, added: resident - before };
}

console.log(JSON.stringify(await check()));
// What the check left behind is not the job's garbage.
globalThis.gc();

for await (const line of createInterface({ input: process.stdin })) {
  const began = performance.now();
  let runs = 0;
  do {
    for (const text of texts) await run(text);
    runs++;
  } while (performance.now() - began < Number(line));
  console.log(JSON.stringify({ ms: (performance.now() - began) / runs }));
}
