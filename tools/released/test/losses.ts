/** The wording of these is free. */
const WORDING = new Set(['message', 'title', 'text', 'reason']);
/** Under these answers, a list is a set of names that may grow. */
const NAME_LISTS = new Set(['flags', 'exports', 'fields']);

/** What `then` held and `now` does not. An object may gain fields, and any other list keeps its length. */
export function lossesOf(now: unknown, then: unknown, path: string[] = []): string[] {
  const where = path.join('.');
  if (then === null || typeof then !== 'object')
    return now === then ? [] : [`${where} is ${JSON.stringify(now)}, not ${JSON.stringify(then)}`];
  if (now === null || typeof now !== 'object' || Array.isArray(now) !== Array.isArray(then))
    return [`${where} is ${JSON.stringify(now)}, not ${Array.isArray(then) ? 'a list' : 'an object'}`];
  if (Array.isArray(then) && Array.isArray(now)) {
    if (NAME_LISTS.has(path[0]))
      return then.filter((it) => !now.includes(it)).map((it) => `${where} lost ${it}`);
    if (now.length !== then.length) return [`${where} has ${now.length} items, not ${then.length}`];
  }
  return Object.entries(then).flatMap(([key, value]) =>
    WORDING.has(key)
      ? lossesOf(typeof now[key], typeof value, [...path, key])
      : lossesOf(now[key], value, [...path, key]),
  );
}
