import type { SettingPath } from '@jjlab/model';
import { type Type, UNKNOWN } from '../model/types';
import type { Expr, Remark, Site } from '../tree/tree';

/** Thrown for Java that javac would refuse. The nearest expression or statement becomes missing code. */
export class Unresolvable extends Error {
  /** `setting` is the one to blame, if any. */
  constructor(
    reason: string,
    readonly setting?: SettingPath,
  ) {
    super(reason);
  }
}

/** Anything else that is thrown is a fault of ours, and ends the translation. */
export class TranslatorFault extends Error {
  constructor(
    cause: unknown,
    readonly site: Site,
  ) {
    super(String(cause), { cause });
  }
}

/** V8 aborts the process if it must compile a RegExp with its stack nearly full, so translation keeps away from there. */
export const DEPTH_LIMIT = 600;
const SHALLOW = 50;

/** Runs `work` one level deeper, and `recover` if that is unresolvable. */
export function nested<T>(
  level: { depth: number },
  siteOf: () => Site,
  work: () => T,
  recover: (fault: Unresolvable) => T,
): T {
  try {
    if (++level.depth > DEPTH_LIMIT) throw new RangeError();
    return work();
  } catch (thrown) {
    if (thrown instanceof Unresolvable) return recover(thrown);
    if (!(thrown instanceof RangeError))
      throw thrown instanceof TranslatorFault ? thrown : new TranslatorFault(thrown, siteOf());
    if (level.depth > SHALLOW) throw thrown;
    return recover(new Unresolvable('This is nested too deeply'));
  } finally {
    level.depth--;
  }
}

export function orElse<T>(work: () => T, recover: (fault: Unresolvable) => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Unresolvable) return recover(thrown);
    throw thrown;
  }
}

export function unsupported(site: Site, reason: string, setting = site.source.setting): Remark {
  if (!setting) return { code: 'unsupported-java', text: `${reason}, so this gives an unknown value.`, site };
  return { code: 'bad-setting', text: reason, site: { ...site, source: { ...site.source, setting } } };
}

/** What stands for code that could not be resolved. It is named by its text. */
export function unresolved(site: Site, { message, setting }: Unresolvable, type: Type = UNKNOWN): Expr {
  const cause = site.source.text.slice(site.start, Math.min(site.end, site.start + 60)).replace(/\s+/g, ' ');
  const remark = unsupported(site, message, setting);
  return { kind: 'missing', member: { cause, missing: cause }, operands: [], type, site, remark };
}
