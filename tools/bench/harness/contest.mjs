import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { median } from './support.mjs';

const WARM_UP_MS = 3000;
const TURN_MS = 400;

/** @typedef {{ name: string, command: string[] }} Entrant */

/** @param {Entrant} entrant */
function start({ name, command: [program, ...args] }) {
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const answer = async () => {
    const { value } = await lines.next();
    if (value === undefined) throw new Error(`${name} ended without an answer`);
    return JSON.parse(value);
  };
  const turn = async (milliseconds) => {
    child.stdin.write(`${milliseconds}\n`);
    return (await answer()).ms;
  };
  return { name, answer, turn, stop: () => child.kill(), times: [] };
}

/**
 * Gives each entrant a process, warms it up, and lets them take turns. All must count what is `expected`, and refuse
 * each text once it is damaged.
 *
 * @param {Entrant[]} entrants
 * @param {{ count: number, refused: number }} expected
 * @param {number} rounds
 * @returns {Promise<Record<string, { ms: number, resident?: number, added?: number }>>}
 */
export async function contest(entrants, expected, rounds) {
  const started = [];
  try {
    for (const entrant of entrants) {
      const it = start(entrant);
      started.push(it);
      const { count, refused, ...memory } = await it.answer();
      if (count !== expected.count || refused !== expected.refused) {
        const [did, wanted] = [{ count, refused }, expected].map((job) => JSON.stringify(job));
        throw new Error(`${it.name} did another job: ${did} instead of ${wanted}`);
      }
      it.memory = memory;
      await it.turn(WARM_UP_MS);
    }
    for (let round = 0; round < rounds; round++)
      for (const it of started) it.times.push(await it.turn(TURN_MS));
    return Object.fromEntries(
      started.map(({ name, times, memory }) => [name, { ms: median(times), ...memory }]),
    );
  } finally {
    for (const it of started) it.stop();
  }
}
