import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { build, defineConfig, type Plugin } from 'vite';
import { manualPages } from './manual-pages.js';
import { POLICY } from './src/sandbox/policy.js';

/** A module with all that it imports, lazily or not, as one classic script. */
async function bundle(entry: string, constants: Record<string, string> = {}): Promise<string> {
  const result = await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"production"', ...constants },
    build: {
      write: false,
      // The engine loads it only to generate JavaScript, which the playground does not offer.
      rolldownOptions: { external: ['typescript'] },
      lib: { entry: fileURLToPath(new URL(entry, import.meta.url)), formats: ['iife'], name: 'sandbox' },
    },
  });
  const files = [result].flat().flatMap((it) => ('output' in it ? it.output : []));
  if (files.length !== 1 || files[0].type !== 'chunk') throw new Error(`${entry} must bundle to one script.`);
  return files[0].code;
}

async function renderPage(): Promise<string> {
  const worker = await bundle('./src/worker/main.ts');
  const frame = await bundle('./src/sandbox/frame.ts');
  // With no "<" left in it, the worker's text cannot end its element.
  const workerJson = JSON.stringify(worker).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>jjlab sandbox</title>
<script type="application/json" id="worker">${workerJson}</script>
<script>${frame}</script>
</html>
`;
}

/** Makes `sandbox.html`. Its policy lets it load nothing, so it holds its worker's code. */
function sandboxPage(): Plugin {
  return {
    name: 'jjlab:sandbox-page',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'sandbox.html', source: await renderPage() });
    },
    configureServer(server) {
      server.middlewares.use('/sandbox.html', (_request, response, next) => {
        renderPage().then((page) => response.setHeader('Content-Type', 'text/html').end(page), next);
      });
    },
  };
}

function isNeededOffline(file: string): boolean {
  return !file.startsWith('manual/') || file === 'manual/diagnostics.html';
}

/** Makes `service-worker.js`, which lists the other files. Its text changes when any of theirs does. */
function serviceWorker(): Plugin {
  return {
    name: 'jjlab:service-worker',
    enforce: 'post',
    async generateBundle(_options, output) {
      const hash = createHash('sha256');
      for (const file of Object.values(output)) hash.update(file.type === 'chunk' ? file.code : file.source);
      const files = [
        ...new Set([
          ...Object.keys(output).filter(isNeededOffline),
          'index.html',
          'sandbox.html',
          'icon.svg',
        ]),
      ];
      const BUILD = JSON.stringify({ version: hash.digest('hex').slice(0, 16), files });
      const source = await bundle('./src/offline/service-worker.ts', { BUILD });
      this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
    },
  };
}

export default defineConfig({
  base: './',
  plugins: [react(), sandboxPage(), manualPages(), serviceWorker()],
  build: {
    outDir: '../../dist/playground',
    emptyOutDir: true,
    reportCompressedSize: false,
    rolldownOptions: {
      output: {
        // An example's files come in one request.
        codeSplitting: {
          groups: [
            { debugName: 'examples', name: (id) => /\/grammars\/([\w-]+)\/.*\?(raw|inline)$/.exec(id)?.[1] },
          ],
        },
      },
    },
    // Monaco is one chunk of about 4 MB.
    chunkSizeWarningLimit: 5000,
  },
});
