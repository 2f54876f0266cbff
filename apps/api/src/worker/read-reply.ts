// A grammar's code shares its realm with the guest and can forge any reply, so only what fits these schemas is passed on.
import type { Diagnostic } from '@jjlab/model';
import { astHeadSchema, nodeHeadSchema, tokenSchema } from '@jjlab/model/schemas';
import * as z from 'zod';
import { type ParseAnswer, runAnswer } from '../schemas/answers';

const children = z.int().min(0);

const replySchema = z.union([
  runAnswer.extend({
    hasOverflowed: z.boolean().default(false),
    tree: z.array(z.union([tokenSchema, nodeHeadSchema.extend({ children })])).optional(),
    ast: z.array(astHeadSchema.extend({ children })).optional(),
  }),
  z.object({ loadError: z.object({ message: z.string(), position: z.int().min(0).optional() }) }),
]);

type ReadReply =
  /** `json` is the whole answer, and `head` is that without its trees. */
  | { head: ParseAnswer; json: string; hasOverflowed: boolean }
  | { loadError: { message: string; position?: number } };

/** Gives nothing for a reply that does not fit. */
export function readReply(text: string | undefined, diagnostics: Diagnostic[]): ReadReply | undefined {
  try {
    const reply = replySchema.parse(JSON.parse(text ?? ''));
    if ('loadError' in reply) return reply;
    const { tree, ast, hasOverflowed, ...rest } = reply;
    const head = { ...rest, diagnostics };
    const fields = [JSON.stringify(head).slice(1, -1)];
    if (tree) fields.push(`"tree":${nest(tree, 'one')}`);
    if (ast) fields.push(`"ast":[${nest(ast, 'any')}]`);
    return { head, json: `{${fields.join()}}`, hasOverflowed };
  } catch {
    return undefined;
  }
}

/** The JSON of the trees that rows in document order make, with commas between. It does not recurse. */
function nest(rows: (object & { name: string; children?: number })[], roots: 'one' | 'any'): string {
  const pieces: string[] = [];
  /** For each open node, how many children are yet to come. */
  const missing: number[] = [];
  let rootCount = 0;
  let isFirst = true;
  for (const { children, ...fields } of rows) {
    if (missing.length === 0) rootCount++;
    else missing[missing.length - 1]--;
    const json = JSON.stringify(fields);
    pieces.push(isFirst ? '' : ',', children === undefined ? json : `${json.slice(0, -1)},"children":[`);
    if (children !== undefined) missing.push(children);
    isFirst = Boolean(children);
    for (; missing.at(-1) === 0; missing.pop()) pieces.push(']}');
  }
  if (missing.length > 0 || (roots === 'one' && rootCount !== 1)) throw new Error('The rows are not a tree.');
  return pieces.join('');
}
