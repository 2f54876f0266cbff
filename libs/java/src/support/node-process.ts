import { codeOfFault } from './jdk-files';
import type { Machine } from './machine';

export type NodeFs = ReturnType<typeof process.getBuiltinModule<'fs'>>;

/** What a pipe holds on Linux. */
const INPUT_PIECE = 65536;

const SYSTEM_NAMES: Record<string, string> = { linux: 'Linux', darwin: 'Mac OS X', win32: 'Windows 10' };
const PROCESSOR_NAMES: Record<string, string> = { x64: 'amd64', arm64: 'aarch64', ia32: 'x86' };

/** Absent in a browser. It is asked for modules, so that a bundler finds no import. */
export function nodeProcess(): typeof process | undefined {
  const found = (globalThis as { process?: typeof process }).process;
  return typeof found?.getBuiltinModule === 'function' ? found : undefined;
}

/** Repeats a read or a write for as long as the descriptor, which somebody has set not to block, is not ready. */
export function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      if (!['EAGAIN', 'EINTR'].includes(codeOfFault(thrown))) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** The process's standard input, which is empty where there is no Node. */
export function nodeInput(beforeWaiting?: () => void): Pick<Machine, 'readInput' | 'availableInput'> {
  const process = nodeProcess();
  const fs = process?.getBuiltinModule('fs');
  let held = new Uint8Array();
  let total = 0;
  // Node cannot ask a pipe what it holds. Something is taken to be on its way at the start, and after a full piece.
  let isMoreLikely: boolean | undefined;
  const refill = (): void => {
    beforeWaiting?.();
    const piece = new Uint8Array(INPUT_PIECE);
    try {
      held = piece.subarray(0, fs ? patiently(() => fs.readSync(0, piece, 0, INPUT_PIECE, null)) : 0);
    } catch (thrown) {
      if (!['EOF', 'EBADF'].includes(codeOfFault(thrown))) throw thrown;
    }
    total += held.length;
    isMoreLikely = held.length === INPUT_PIECE;
  };
  return {
    readInput(count) {
      if (held.length === 0) refill();
      const taken = held.subarray(0, count);
      held = held.subarray(taken.length);
      return taken;
    },
    availableInput() {
      isMoreLikely ??= process?.getBuiltinModule('tty').isatty(0) === false;
      if (held.length === 0 && isMoreLikely) refill();
      // Only a file has a size.
      return held.length + (isMoreLikely ? Math.max((fs?.fstatSync(0).size ?? 0) - total, 0) : 0);
    },
  };
}

export function nodeSurroundings(): Pick<Machine, 'environment' | 'properties'> {
  const process = nodeProcess();
  const properties = (): Record<string, string> => {
    if (!process) return {};
    const os = process.getBuiltinModule('os');
    const { platform, arch, env } = process;
    const withSlashes = (path: string): string => (platform === 'win32' ? path.replaceAll('\\', '/') : path);
    let userName = env.USER ?? '?';
    try {
      userName = os.userInfo().username;
    } catch {
      // In a container the user may have no entry.
    }
    return {
      'os.name': SYSTEM_NAMES[platform] ?? os.type(),
      'os.arch': PROCESSOR_NAMES[arch] ?? arch,
      'os.version': os.release(),
      'user.name': userName,
      'user.home': withSlashes(os.homedir()),
      'user.dir': withSlashes(process.cwd()),
      'java.io.tmpdir': platform === 'linux' ? '/tmp' : withSlashes(os.tmpdir()),
    };
  };
  return { environment: process?.env ?? {}, properties };
}
