import { availableParallelism } from 'node:os';

export interface LimitRule {
  meaning: string;
  standard: number;
  least: number;
  most: number;
  isWhole?: boolean;
}

export const MEGABYTE = 2 ** 20;

/** How many jobs may run at once while all of them are quick. At least two, so that none waits for a single other. */
export const CORES = Math.min(Math.max(availableParallelism(), 2), 8);

const count = (meaning: string, standard: number, least: number, most: number): LimitRule => ({
  meaning,
  standard,
  least,
  most,
  isWhole: true,
});
const seconds = (meaning: string, standard: number): LimitRule => ({
  meaning,
  standard,
  least: 0.1,
  most: 3600,
});
const megabytes = (meaning: string, standard: number, most: number): LimitRule => ({
  meaning,
  standard,
  least: 0.001,
  most,
});

/** Each is a flag of `jjlab serve` and an environment variable. */
export const LIMIT_RULES = {
  bodyMegabytes: megabytes('a request body, after decompression', 4, 128),
  compileSeconds: seconds('the time to compile a grammar', 60),
  workerMegabytes: count('the heap of a worker', 1024, 32, 65_536),
  automatonStates: count("the states of a grammar's token automaton, or 0 for any number", 50_000, 0, 1e6),
  parseSeconds: seconds('the time to run a parser', 10),
  parseMegabytes: count('the memory of a running parser', 512, 16, 2048),
  // QuickJS is built with a stack of 5 MB.
  stackKilobytes: count('the stack of a running parser', 2048, 64, 4096),
  outputCharacters: count('what a running parser prints', 4_000_000, 1, 64_000_000),
  answerMegabytes: megabytes('the answer to a compile or a parse', 64, 256),
  workers: count('worker processes', CORES + 4, 1, 256),
  queueLength: count('jobs that wait for a worker', 128, 0, 100_000),
  queueSeconds: seconds('the wait for a worker', 30),
  cacheMegabytes: megabytes('the cache of compiled grammars', 64, 65_536),
  requestsPerMinute: count('API requests of one client, or 0 for any number', 6000, 0, 1e9),
  clientMegabytes: megabytes('the bodies and answers that one client has under way', 256, 65_536),
  storeMegabytes: megabytes('all short links together', 1024, 1e9),
  stopSeconds: seconds('the wait for open requests when the server stops', 25),
};

export type LimitName = keyof typeof LIMIT_RULES;
export type Limits = Record<LimitName, number>;

export const LIMIT_NAMES = Object.keys(LIMIT_RULES) as LimitName[];

export const DEFAULT_LIMITS = Object.fromEntries(
  LIMIT_NAMES.map((name) => [name, LIMIT_RULES[name].standard]),
) as Limits;

/** `body-megabytes`: how answers and the command line spell a limit. */
export function spellLimit(name: LimitName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A job went past a limit. The message is a clause that says which, such as "it takes more than 3 seconds". */
export class JobLimitError extends Error {
  override name = 'JobLimitError';

  constructor(limit: LimitName, clause: string) {
    super(`${clause} (the limit ${spellLimit(limit)})`);
  }
}
