import { isIP } from 'node:net';
import { LIMIT_NAMES, LIMIT_RULES, type LimitRule, spellLimit } from '@jjlab/api/limits';
import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_HOST, DEFAULT_PORT } from '../commands/flags';
import type { Define } from './define';

const LOG_LEVELS = ['debug', 'info', 'error', 'silent'];

const ENVIRONMENT = `
Environment:
  DATABASE_URL  keeps short links in PostgreSQL, and not under --data`;

export function defineServing(define: Define): void {
  const serve = define('serve', 'serve the playground and the API', () => import('../commands/serve'))
    .addOption(
      setting('--port <number>', `the port, or 0 for any free one (default: ${DEFAULT_PORT})`, parsePort),
    )
    .addOption(setting('--host <address>', 'the address to listen on').default(DEFAULT_HOST))
    .addOption(dataOption())
    .addOption(
      setting('--public-url <url>', 'where people reach the server, for short links', parsePublicUrl),
    )
    .addOption(setting('--allow-host <names>', 'further names in the Host header', listOf(String)))
    .addOption(
      setting('--cors <origins>', 'the origins whose pages may call the API, or *', listOf(parseOrigin)),
    )
    .addOption(
      setting('--trust-proxy <proxies>', 'how many proxies stand in front, or their subnets', parseProxies),
    )
    .addOption(
      setting('--log-level <level>', 'what to log on standard error').choices(LOG_LEVELS).default('info'),
    )
    .addHelpText('after', `${ENVIRONMENT}\n  JJLAB_TOKEN   makes the API ask for this bearer token`);
  for (const name of LIMIT_NAMES) {
    const rule = LIMIT_RULES[name];
    const option = setting(`--${spellLimit(name)} <n>`, rule.meaning, (text) => parseLimit(text, rule));
    serve.addOption(option.default(rule.standard).helpGroup('Limits:'));
  }

  const commands = [
    define(
      'backup-links <file>',
      "copy a server's short links into a new file",
      () => import('../commands/backup-links'),
    ),
    define(
      'import-links <file>',
      'add the short links of a backup or an SQLite database',
      () => import('../commands/import-links'),
    ),
    define(
      'delete-link <link>',
      'delete one short link, given its id or address',
      () => import('../commands/delete-link'),
    ),
  ];
  for (const command of commands) command.addOption(dataOption()).addHelpText('after', ENVIRONMENT);
}

/** A flag that the environment can give too: `--log-level` is JJLAB_LOG_LEVEL. */
function setting<Value>(
  flags: string,
  description: string,
  parse?: (text: string, before: Value) => Value,
): Option {
  const option = new Option(flags, description);
  option.env(`JJLAB_${option.name().toUpperCase().replaceAll('-', '_')}`);
  return parse ? option.argParser(parse) : option;
}

function dataOption(): Option {
  return setting('--data <folder>', 'the folder of short links (default: ~/.local/share/jjlab)', (text) =>
    text === '' ? refuse('It takes the path of a folder.') : text,
  );
}

function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

/** Takes commas between items, and the flag more than once. */
function listOf(parse: (item: string) => string): (text: string, before?: string[]) => string[] {
  return (text, before = []) => [...before, ...(text.match(/[^\s,]+/g) ?? []).map(parse)];
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  refuse('A port is a number from 0 to 65535.');
}

function parseLimit(text: string, { least, most, isWhole }: LimitRule): number {
  const value = Number(text);
  if ((isWhole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(text) && value >= least && value <= most) return value;
  refuse(`It takes a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
}

function parsePublicUrl(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/?$/, '/');
  refuse('It takes an address such as https://example.org/jjlab/.');
}

function parseOrigin(text: string): string {
  const url = URL.parse(text);
  if (text === '*') return text;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === '/') return url.origin;
  refuse('An origin has no path, as in https://example.org.');
}

function parseProxies(text: string): number | string[] {
  if (/^\d+$/.test(text)) return Number(text);
  return listOf((proxy) => {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(proxy) ?? [];
    const isSubnet =
      isIP(address) > 0 && Number(bits) > 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
    if (isSubnet || proxy === 'loopback') return proxy;
    refuse(
      'It takes a number of proxies, or a list of addresses, subnets such as 10.0.0.0/8, and "loopback".',
    );
  })(text);
}
