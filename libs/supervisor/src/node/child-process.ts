import { fork } from 'node:child_process';
import { faultOf } from '../fault';
import type { Connect } from '../protocol';

interface ProcessOptions {
  heapMegabytes: number;
  /** For all that the process holds. The limit of the heap does not count typed arrays. */
  totalMegabytes: number;
  /** A trusted worker has this process's environment, and what it prints goes to standard error. */
  isTrusted?: boolean;
  /** Further flags of Node. */
  flags?: string[];
  /** Lets jobs and results hold typed arrays, but is slower than JSON for small ones. */
  hasBytes?: boolean;
}

/** Any other worker needs no secrets, so it inherits only these. */
const INHERITED = /^(TZ|LANG|LC_ALL|SystemRoot|LD_LIBRARY_PATH)$/i;
/** What V8 prints before it aborts. */
const OUT_OF_MEMORY = /out of memory|Allocation failed|invalid (size|array length)|process OOM/i;

/**
 * The transport for a module that calls `serveProcess`. Unlike a thread, a process can fill its memory without taking
 * its supervisor down: V8 answers some allocations by aborting.
 */
export function childProcess(script: URL, options: ProcessOptions): Connect {
  const { heapMegabytes, totalMegabytes, isTrusted, flags = [], hasBytes } = options;
  return (listener) => {
    const child = fork(script, [String(totalMegabytes)], {
      execArgv: [`--max-old-space-size=${heapMegabytes}`, ...flags],
      env: Object.fromEntries(
        Object.entries(process.env).filter(([name]) => isTrusted || INHERITED.test(name)),
      ),
      serialization: hasBytes ? 'advanced' : 'json',
      stdio: ['ignore', isTrusted ? 2 : 'ignore', 'pipe', 'ipc'],
    });
    let lastWords = '';
    child.stderr
      ?.setEncoding('utf8')
      .on('data', (text: string) => (lastWords = (lastWords + text).slice(-20_000)));
    child.on('message', (message) => listener.onMessage(message));
    child.on('error', (error) => listener.onEnd({ reason: 'fault', fault: faultOf(error) }));
    // Unlike "exit", this comes after the last message.
    child.on('close', (status, signal) => {
      // The kernel and the worker's own watchdog use that signal. Windows gives only a status for it.
      const isKilled = signal === 'SIGKILL' || (process.platform === 'win32' && status === 1 && !lastWords);
      const isFull = isKilled || OUT_OF_MEMORY.test(lastWords);
      listener.onEnd(isFull ? { reason: 'memory' } : { reason: 'exit', status, signal, lastWords });
    });
    return {
      // If the process has gone, "close" tells why.
      send: (job) => void child.send(job as object, () => undefined),
      close() {
        child.kill('SIGKILL');
        // A process that the grammar started may hold the pipe open.
        child.stderr?.destroy();
      },
    };
  };
}
