// Runs the Playwright tests against the built product. Further arguments go to Playwright.
import { PLAYWRIGHT, provideChromium } from './chromium.mjs';
import { run } from './shell.mjs';

const args = [PLAYWRIGHT, 'test', '-c', 'e2e/playwright.config.ts', ...process.argv.slice(2)];
process.exitCode = run(process.execPath, args, { JJLAB_CHROMIUM: provideChromium() }) ? 0 : 1;
