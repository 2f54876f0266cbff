import { execFileSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const MB = 2 ** 20;

/** @param {string} path */
export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const JJLAB = fromRoot('dist/cli/jjlab.js');

/** @param {string} entry of the package */
export const importBuilt = (entry) => import(pathToFileURL(fromRoot(`dist/cli/${entry}.js`)).href);

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Runs a program to its end.
 *
 * @param {string[]} command
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 * @returns {{ ms: number, output: string }}
 */
export function timed([program, ...args], options) {
  const began = performance.now();
  const output = execFileSync(program, args, {
    ...options,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: 'pipe',
  });
  return { ms: performance.now() - began, output };
}

/** @param {number} value */
export const rounded = (value) => String(value >= 100 ? Math.round(value) : Number(value.toPrecision(2)));

/**
 * Prints a Markdown table.
 *
 * @param {string} title
 * @param {string[][]} rows the first is the head
 */
export function printTable(title, rows) {
  const widths = rows[0].map((_it, i) => Math.max(...rows.map((row) => row[i].length)));
  const lineOf = (row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n\n${[rows[0], rule, ...rows.slice(1)].map(lineOf).join('\n')}`);
}
