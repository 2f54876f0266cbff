// What a release stored still opens, and what it answered is still answered. docs/testing.md says how to add one.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { commandAnswers, ROOT, servedAnswers } from './answers';
import { lossesOf } from './losses';

const RELEASES = join(ROOT, 'tools/released/releases');

for (const release of readdirSync(RELEASES)) {
  test(`release ${release} is kept`, async ({ browser }) => {
    const kept = join(RELEASES, release);
    const answersFile = join(kept, 'answers.json');
    const folder = mkdtempSync(join(tmpdir(), 'jjlab-released-'));
    try {
      cpSync(kept, folder, { recursive: true });
      mkdirSync(join(folder, 'node_modules'));
      symlinkSync(ROOT, join(folder, 'node_modules/jjlab'), 'junction');
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      const answers = { ...commandAnswers(folder), ...(await servedAnswers(folder, browser)) };
      if (process.env.JJLAB_RECORD_RELEASE === release && !existsSync(answersFile)) {
        for (const name of ['data', 'short-link.txt'])
          cpSync(join(folder, name), join(kept, name), { recursive: true });
        writeFileSync(answersFile, `${JSON.stringify(answers)}\n`);
      }
      expect(lossesOf(answers, JSON.parse(readFileSync(answersFile, 'utf8')))).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
