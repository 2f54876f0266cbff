import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test',
  testMatch: '*.spec.ts',
  outputDir: 'test-results',
  timeout: 180_000,
  reporter: 'list',
  use: { launchOptions: { executablePath: process.env.JJLAB_CHROMIUM } },
});
