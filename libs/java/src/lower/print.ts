import { type Hole, originAt, type Snippet } from '@jjlab/compiler';
import * as astring from 'astring';
import type * as ES from 'estree';
import type { Foreign, Located, Origin, Verbatim } from './js';

/** The library's, whose text so far is moved into `parts` at each origin or hole. */
interface State extends astring.State {
  parts?: Snippet<Hole>[];
  /** The line of Java that the current line of JavaScript stands for. */
  javaLine?: string;
}

type Write = (this: Record<string, Write>, node: never, state: State) => void;
const STANDARD = astring.GENERATOR as unknown as Record<string, Write>;
const { EXPRESSIONS_PRECEDENCE } = astring as unknown as { EXPRESSIONS_PRECEDENCE: Record<string, number> };
const PRECEDENCE: Record<string, number> = {
  ...EXPRESSIONS_PRECEDENCE,
  Tight: EXPRESSIONS_PRECEDENCE.CallExpression,
  Foreign: EXPRESSIONS_PRECEDENCE.CallExpression,
  Verbatim: EXPRESSIONS_PRECEDENCE.YieldExpression,
};

/** Deep code would otherwise take space by the square of its depth. */
const MOST_INDENTS = 40;

function insert(state: State, snippet: Snippet<Hole>): void {
  state.parts?.push(state.output, snippet);
  state.output = '';
}

function mark(state: State, { position, line }: Origin): void {
  insert(state, originAt(position));
  state.javaLine = line;
}

const writeVerbatim: Write = function ({ parts }: Verbatim, state) {
  for (const part of parts) {
    if (typeof part === 'string') state.write(part);
    else {
      const isLoose =
        PRECEDENCE[part.type] < PRECEDENCE.Tight && !('raw' in part && typeof part.value === 'string');
      if (isLoose) state.write('(');
      this[part.type](part as never, state);
      if (isLoose) state.write(')');
    }
  }
};

const GENERATOR: Record<string, Write> = {
  ...STANDARD,
  ...Object.fromEntries(
    Object.keys(STANDARD)
      .filter((type) => type.endsWith('Statement') || type === 'VariableDeclaration')
      .map((type): [string, Write] => [
        type,
        function (node: Located, state) {
          if (node.origin) mark(state, node.origin);
          const { indent } = state;
          if (state.indentLevel > MOST_INDENTS) state.indent = '';
          STANDARD[type].call(this, node as never, state);
          state.indent = indent;
          state.javaLine = undefined;
        },
      ]),
  ),
  Verbatim: writeVerbatim,
  Tight: writeVerbatim,
  Foreign: ({ hole }: Foreign, state) => insert(state, hole),
  /** A stack trace gives lines, so the name of a method that stands on another line of Java starts a new one. */
  Identifier({ name, origin }: ES.Identifier & Located, state) {
    if (origin && origin.line !== state.javaLine) {
      if (state.javaLine !== undefined)
        state.write(state.lineEnd + state.indent.repeat(state.indentLevel + 1));
      mark(state, origin);
    }
    state.write(name);
  },
  Lines({ nodes, separator }: { nodes: ES.Node[]; separator: string }, state) {
    nodes.forEach((node, i) => {
      if (i > 0) state.write(separator);
      this[node.type](node as never, state);
    });
  },
  Snippet({ parts, root }: { parts: Snippet<Hole>[]; root: ES.Node }, state) {
    state.parts = parts;
    this[root.type](root as never, state);
  },
};

/** Nobody reads a script, so only a module `isIndented`. */
export function print<H extends Hole = never>(
  nodes: readonly ES.Node[],
  isIndented: boolean,
  separator = '\n',
): Snippet<H> {
  const parts: Snippet<H>[] = [];
  const options = { generator: GENERATOR, expressionsPrecedence: PRECEDENCE, indent: isIndented ? '  ' : '' };
  const root = { type: 'Snippet', parts, root: { type: 'Lines', nodes, separator } };
  const rest = astring.generate(root, options as unknown as astring.Options);
  return parts.length === 0 ? rest : [...parts, rest];
}
