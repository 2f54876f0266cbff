// The main module of the isolated process.
import { readFileSync } from 'node:fs';
import { serveProcess } from '@jjlab/supervisor/node';
import type { RawAnswer, Job } from '../protocol';
import { compileGuest, type Follow, openRealm } from './realm';

/** A search works with a grammar and a few edited versions of it at a time. */
const MOST_PARSERS = 4;

/** `guestFile` is the build of guest.ts. */
export function answerIsolatedJobs(guestFile: URL): void {
  const guest = compileGuest(readFileSync(guestFile, 'utf8'));
  /** The one that was used last comes last. */
  const parsers = new Map<number, Follow>();
  // Node would inspect the reason, and so hand its own functions to the realm.
  process.on('unhandledRejection', () => undefined);
  serveProcess((job: Job): RawAnswer => {
    const follow = job.type === 'load' ? openRealm(guest, job.artifact, job.code) : parsers.get(job.id);
    if (!follow) return job.type === 'load' ? 'failed' : 'absent';
    parsers.delete(job.id);
    parsers.set(job.id, follow);
    if (parsers.size > MOST_PARSERS) parsers.delete([...parsers.keys()][0]);
    if (job.type === 'load') return 'loaded';
    const json = follow(job.request);
    return json === undefined ? 'failed' : { json };
  });
}
