// What the page and the worker say to each other. A grammar's code runs in the worker and can forge any
// reply, so the page reads replies only through these schemas.
import type { GrammarSource } from '@jjlab/model';
import {
  diagnosticSchema,
  failureSchema,
  missingUseSchema,
  outlineSchema,
  parseResultSchema,
} from '@jjlab/model/schemas';
import * as z from 'zod';
import type { CaseRequest } from '../cases/protocol';
import { Cell, MAX_ROWS, ROW_SIZE, type Rows } from './rows';
import type { TraceQuery } from './trace-protocol';

export type Request =
  /** A grammar with errors leaves the worker's parser as it was. */
  | { type: 'compile'; source: GrammarSource }
  | { type: 'run'; input: string; start?: string }
  /** The tokens that may follow the input. */
  | { type: 'next'; input: string; start?: string }
  | { type: 'examine'; source: GrammarSource }
  | CaseRequest
  | { type: 'generate'; source: GrammarSource }
  /** Without `of`, it is about the same run as the last one. */
  | { type: 'trace'; query: TraceQuery; of?: { input: string; start?: string } };

const diagnostics = z.array(diagnosticSchema);

/** Whole rows in document order: none is more than one level below the row before it. */
function isForest({ cells, names }: Rows): boolean {
  if (cells.length % ROW_SIZE !== 0 || cells.length > MAX_ROWS * ROW_SIZE) return false;
  let deepestAllowed = 0;
  for (let at = 0; at < cells.length; at += ROW_SIZE) {
    const depth = cells[at + Cell.depth];
    if (depth < 0 || depth > deepestAllowed || names[cells[at + Cell.name]] === undefined) return false;
    deepestAllowed = depth + 1;
  }
  return true;
}

const rows = z
  .object({
    cells: z.custom<Int32Array>((cells) => cells instanceof Int32Array),
    names: z.array(z.string()),
    texts: z.map(z.int(), z.string()),
    cut: z.boolean(),
  })
  .refine(isForest);

export const compileReply = z.object({ diagnostics, outline: outlineSchema, runnable: z.boolean() });
export type CompileReply = z.infer<typeof compileReply>;

export const examineReply = diagnostics;

export const nextReply = z.array(
  z.object({ label: z.string(), detail: z.string(), text: z.string(), isSample: z.boolean(), from: z.int() }),
);
export type NextReply = z.infer<typeof nextReply>;

export const generateReply = z.object({
  files: z.record(z.string(), z.string()),
  diagnostics,
  missing: z.array(missingUseSchema),
});
export type GenerateReply = z.infer<typeof generateReply>;

export const runReply = parseResultSchema.omit({ ok: true }).extend({
  tokens: rows,
  /** Why the token manager, run alone, stopped early. */
  tokenError: failureSchema.optional(),
  tree: rows,
  ast: rows.optional(),
  /** As JSON text. */
  value: z.string().optional(),
  parseMilliseconds: z.number(),
});
export type RunReply = z.infer<typeof runReply>;
