import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const BIN = fromRoot('dist/cli/jjlab.js');
if (!existsSync(BIN)) throw new Error('These tests run the built command. Run "npm run build" first.');

export const CALCULATOR = readFileSync(fromRoot('grammars/calculator/Calculator.jj'), 'utf8');
export const PARENTHESES = readFileSync(fromRoot('grammars/parentheses/Parentheses.jj'), 'utf8');

export const javaGrammar = (rules, name = 'G') =>
  `PARSER_BEGIN(${name}) class ${name} {} PARSER_END(${name})\nSKIP : { " " | "\\n" }\n${rules}\n`;

/** A temporary folder with the given files, in which the built command runs. */
export function workspace(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'jjlab é '));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** `args` is split at spaces unless it is a list. */
  function start(args) {
    const env = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };
    const child = spawn(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: root,
      env,
    });
    onTestFinished(() => void child.kill());
    return child;
  }

  async function run(args, stdin = '') {
    const child = start(args);
    child.stdin.on('error', () => {}).end(stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    const json = () =>
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
    return { status, stdout, stderr, json };
  }

  return { path, write, read: (name) => readFileSync(path(name), 'utf8'), start, run };
}
