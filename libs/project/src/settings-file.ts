import { LineIndex } from '@jjlab/charstream';
import type { SettingPath, Settings, SettingsFile } from '@jjlab/model';
import { fit, settingsSchema } from '@jjlab/model/schemas';
import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import type { Node as JsonNode, ParseError } from 'jsonc-parser';

const NESTING_LIMIT = 100;

export class SettingsError extends Error {
  override name = 'SettingsError';
  readonly line: number;
  readonly column: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    const lines = new LineIndex(text);
    this.line = lines.lineAt(offset);
    this.column = lines.columnAt(offset);
  }
}

/** Reads settings written as JSON, where comments and trailing commas are allowed. Throws `SettingsError`. */
export function parseSettings(text: string): Settings {
  return parseSettingsFile(text).settings;
}

export function parseSettingsFile(text: string): { settings: Settings; entries: SettingsFile['entries'] } {
  refuseDeepNesting(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    // The code is a phrase in camel case, such as CommaExpected.
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw new SettingsError(`This is not valid JSON: ${cause.toLowerCase()}.`, text, errors[0].offset);
  }
  if (!root) return { settings: {}, entries: [] };
  const repeated = findRepeatedKey(root);
  if (repeated) throw new SettingsError(`"${repeated.value}" is set twice.`, text, repeated.offset);

  const parsed = fit(settingsSchema, getNodeValue(root));
  if (!('data' in parsed)) {
    const { path, message } = parsed;
    throw new SettingsError(`${message}.${adviceFor(path)}`, text, placeOf(root, path).offset);
  }
  const { $schema, ...settings } = parsed.data;
  return { settings, entries: entriesOf(root, settings, []) };
}

/** `value` is what the schema has made of the node. */
function entriesOf(node: JsonNode, value: unknown, path: SettingPath): SettingsFile['entries'] {
  return (node.children ?? []).flatMap((child, index) => {
    const [name, inner] = node.type === 'object' ? (child.children ?? []) : [undefined, child];
    const key = name ? (name.value as string) : index;
    const own = (value as Record<string, unknown> | undefined)?.[key];
    const span = { start: child.offset, end: child.offset + child.length };
    const entry = { path: [...path, key], json: JSON.stringify(own), span };
    return [entry, ...entriesOf(inner, own, entry.path)];
  });
}

/** The JSON parser is recursive. Valid settings nest three deep. */
function refuseDeepNesting(text: string): void {
  const scanner = createScanner(text, true);
  const open: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const closer = { '{': '}', '[': ']' }[text[offset]];
    if (closer && open.push(closer) > NESTING_LIMIT)
      throw new SettingsError(`Brackets may nest only ${NESTING_LIMIT} deep.`, text, offset);
    if (text[offset] === open.at(-1)) open.pop();
  }
}

/** The property or the element of a list that a path leads to. */
function placeOf(root: JsonNode, path: string[]): JsonNode {
  let node = root;
  for (const key of path)
    node = findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]) ?? node;
  return node.parent?.type === 'property' ? node.parent : node;
}

function findRepeatedKey(object: JsonNode): JsonNode | undefined {
  if (object.type !== 'object') return undefined;
  const seen = new Set<unknown>();
  for (const { children: [key, value] = [] } of object.children ?? []) {
    const repeated = seen.has(key.value) ? key : findRepeatedKey(value);
    if (repeated) return repeated;
    seen.add(key.value);
  }
  return undefined;
}

function adviceFor([field]: string[]): string {
  const fields = Object.keys(settingsSchema.shape).filter((name) => name !== '$schema');
  if (field === undefined || field in settingsSchema.shape) return '';
  const isOption = /^[A-Z_]+$/.test(field) && !fields.includes(field.toLowerCase());
  return isOption ? ' JavaCC options go inside "options".' : ` The fields are ${fields.join(', ')}.`;
}
