// npm runs this before it packs or links the project, or installs it from Git, and there it builds. npm also runs it
// after installing the project's own packages, and there it does nothing: `npm start` and `npm test` build anyway.
import { realpathSync } from 'node:fs';
import { fail, ROOT, run } from './shell.mjs';

const {
  npm_command: command,
  npm_config_local_prefix: project = '.',
  npm_config_global: isGlobal,
} = process.env;
const isOwnInstall =
  !['pack', 'publish', 'link'].includes(command) &&
  isGlobal !== 'true' &&
  realpathSync(project) === realpathSync(ROOT);

if (!isOwnInstall) {
  // The npm that called has put its settings here. With --global or --dry-run, ours would install nothing.
  for (const name of ['global', 'location', 'prefix', 'dry_run', 'json'])
    delete process.env[`npm_config_${name}`];
  // Standard output is that of `npm pack`, which scripts read.
  const options = { stdio: ['ignore', process.stderr, process.stderr] };
  if (
    !run(process.execPath, ['tools/setup/install.mjs'], {}, options) ||
    !run('npm', ['run', 'build'], {}, options)
  )
    fail('jjlab could not be built.');
}
