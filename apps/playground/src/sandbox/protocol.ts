// What the page and the worker say to each other. A grammar's code runs in the worker and can forge any
// reply, so the page reads replies only through these schemas.
import type { GrammarSource } from '@jjlab/project';
import * as z from 'zod/mini';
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

/** The worker sends `ready` once, and then one reply to each request. */
export type Reply = 'ready' | { result: unknown } | { fault: string };

const span = z.object({ start: z.int(), end: z.int() });
const place = z.object({ line: z.int(), column: z.int() });
const range = z.extend(place, { endLine: z.int(), endColumn: z.int(), message: z.string() });
const stretch = z.extend(place, { offset: z.int(), length: z.int() });

const edit = z.object({ offset: z.int(), length: z.int(), text: z.string() });

const diagnostic = z.extend(range, {
  code: z.string(),
  severity: z.enum(['error', 'warning', 'info']),
  related: z.optional(z.array(range)),
  example: z.optional(z.object({ start: z.string(), input: z.string(), offset: z.optional(z.int()) })),
  fixes: z.optional(z.array(z.object({ title: z.string(), edits: z.array(edit), safe: z.boolean() }))),
});

const outline = z.object({
  parserName: z.string(),
  language: z.enum(['java', 'typescript']),
  jjtree: z.boolean(),
  productions: z.array(z.object({ name: z.string(), nameSpan: span, span, hasParameters: z.boolean() })),
  tokens: z.array(
    z.object({
      name: z.string(),
      role: z.enum(['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN']),
      literal: z.optional(z.string()),
      span: z.optional(span),
    }),
  ),
  states: z.array(z.string()),
  defaultStart: z.optional(z.string()),
});

const failure = z.extend(stretch, {
  kind: z.enum(['lexical', 'syntax', 'action', 'limit']),
  message: z.string(),
  expected: z.optional(z.array(z.object({ kind: z.int(), name: z.string() }))),
  thrownAt: z.optional(place),
});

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

const rows = z.pipe(
  z.object({
    cells: z.custom<Int32Array>((cells) => cells instanceof Int32Array),
    names: z.array(z.string()),
    texts: z.map(z.int(), z.string()),
    cut: z.boolean(),
  }),
  z.custom<Rows>((value) => isForest(value)),
);

export const faultReply = z.object({ fault: z.string() });

export const compileReply = z.object({ diagnostics: z.array(diagnostic), outline, runnable: z.boolean() });
export type CompileReply = z.infer<typeof compileReply>;

export const examineReply = z.array(diagnostic);

export const nextReply = z.array(
  z.object({ label: z.string(), detail: z.string(), text: z.string(), isSample: z.boolean(), from: z.int() }),
);
export type NextReply = z.infer<typeof nextReply>;

export const generateReply = z.object({
  files: z.record(z.string(), z.string()),
  diagnostics: z.array(diagnostic),
});
export type GenerateReply = z.infer<typeof generateReply>;

export const runReply = z.object({
  tokens: rows,
  /** Why the token manager, run alone, stopped early. */
  tokenError: z.optional(failure),
  tree: rows,
  ast: z.optional(rows),
  error: z.optional(failure),
  unread: z.optional(stretch),
  /** As JSON text. */
  value: z.optional(z.string()),
  output: z.string(),
  assumptions: z.array(z.extend(place, { message: z.string() })),
  parseMilliseconds: z.number(),
});
export type RunReply = z.infer<typeof runReply>;
