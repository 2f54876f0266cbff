#!/usr/bin/env node
import { runCached } from '../code-cache';

// Loading is most of what `check` costs, so it has a build of its own in one file, whose compiled code is kept.
// Commands that run a grammar's imports cannot use that: they must share their classes with `jjlab/runtime`.
const CHECK_BUILD = './check.cjs';

if (process.argv[2] === 'check') runCached(new URL(CHECK_BUILD, import.meta.url));
else void import('../main');
