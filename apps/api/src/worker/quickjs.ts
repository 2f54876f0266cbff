import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import releaseVariant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSContext } from 'quickjs-emscripten-core';

const PAGE_BYTES = 65_536;
const PAGES_PER_MEGABYTE = 16;
/** What QuickJS is built to start with. */
const INITIAL_MEGABYTES = 16;

/** QuickJS's own limit of memory does not count large blocks, so the cap is on the WebAssembly memory itself. */
export class CappedMemory extends WebAssembly.Memory {
  /** A refused step is tried again with less, so only the last one counts. */
  isExhausted = false;

  constructor(megabytes: number) {
    super({ initial: INITIAL_MEGABYTES * PAGES_PER_MEGABYTE, maximum: megabytes * PAGES_PER_MEGABYTE });
  }

  override grow(pages: number): number {
    this.isExhausted = true;
    const before = super.grow(pages);
    this.isExhausted = false;
    return before;
  }
}

/**
 * QuickJS with the guest loaded, as it is before any request. Loading takes longer than most parses, so it is done once,
 * and each new instance gets a copy of the memory. That works because instances make their context at the same address.
 */
export class GuestImage {
  private constructor(
    private readonly wasmModule: WebAssembly.Module,
    private readonly pages: Map<number, Uint8Array>,
  ) {}

  static async load(guest: URL): Promise<GuestImage> {
    const wasm = createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm');
    const wasmModule = await WebAssembly.compile(await readFile(wasm));
    const memory = new CappedMemory(INITIAL_MEGABYTES);
    const context = await new GuestImage(wasmModule, new Map()).instantiate(memory);
    const before = Buffer.from(new Uint8Array(memory.buffer));
    context
      .evalCode(`(() => {${await readFile(guest, 'utf8')}\nglobalThis.run = guest.run;})()`, 'guest.js')
      .unwrap();
    const pages = new Map<number, Uint8Array>();
    for (let at = 0; at < before.length; at += PAGE_BYTES) {
      const page = new Uint8Array(memory.buffer, at, PAGE_BYTES);
      if (!before.subarray(at, at + PAGE_BYTES).equals(page)) pages.set(at, page.slice());
    }
    return new GuestImage(wasmModule, pages);
  }

  /** The context has the global `run`, and no function of the host. Nothing needs disposing: it is dropped whole. */
  async instantiate(wasmMemory: CappedMemory): Promise<QuickJSContext> {
    const variant = newVariant(releaseVariant, { wasmModule: this.wasmModule, wasmMemory });
    const context = (await newQuickJSWASMModuleFromVariant(variant)).newRuntime().newContext();
    const bytes = new Uint8Array(wasmMemory.buffer);
    for (const [at, page] of this.pages) bytes.set(page, at);
    return context;
  }
}
