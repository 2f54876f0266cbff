// What can be written, by the kind of thing. `complete.ts` decides where each kind fits.
import type { Options } from '@jjlab/compiler';
import { isJJTreeName, isJJTreeOption } from '@jjlab/compiler/services';
import { isGroup, isMark, itemOf, type Leaf } from '@jjlab/grammar/tree';
import { CompletionItemKind } from 'vscode-languageserver-types';
import type { GrammarDocument } from '../document';
import { OPTION_CHOICES, OPTION_NOTES, optionNote } from '../glossary';
import { signatureOf } from '../outline';
import type { GrammarSymbol } from '../symbols/symbol';
import { definitionsOf, extentOf, hasName, isBuiltIn, isPrivate } from '../symbols/symbol-table';
import { onOneLine } from '../words';
import { escapeForSnippet, type Snippet } from './snippets';

export interface Offer {
  label: string;
  kind: CompletionItemKind;
  detail?: string;
  documentation?: string;
  /** What is inserted, if that is more than the label. */
  snippet?: string;
  /** What the typed text is compared with, if that is not the label. */
  filterText?: string;
}

export function snippets(list: Snippet[]): Offer[] {
  return list.map(([label, detail, snippet]) => ({
    label,
    detail,
    snippet,
    kind: CompletionItemKind.Snippet,
  }));
}

export function words(labels: string[], kind: CompletionItemKind = CompletionItemKind.Keyword): Offer[] {
  return labels.map((label) => ({ label, kind }));
}

/** Only a production can take a token of a TOKEN block, and only a regular expression a private one. */
function isForProductions(symbol: GrammarSymbol): boolean {
  const item = definitionsOf(symbol)
    .map(({ leaf }) => itemOf(leaf))
    .at(0);
  if (!item || !isGroup(item) || item.zone !== 'tokensItem') return true;
  return !isPrivate(symbol) && item.children.some((it) => isMark(it, 'TOKEN'));
}

export class Offers {
  /** `typed` is the half-typed word, which must not be offered to itself. */
  constructor(
    private readonly document: GrammarDocument,
    private readonly typed: Leaf | undefined,
  ) {}

  productions(withArguments: boolean): Offer[] {
    const { document } = this;
    const takesArguments = new Set(
      document.grammar.items.flatMap((it) =>
        it.type === 'production' && it.parameters.text.trim() ? it.name.text : [],
      ),
    );
    return this.defined('production').map((symbol) => {
      const item = extentOf(definitionsOf(symbol)[0]);
      const snippet = `${escapeForSnippet(symbol.name)}(${takesArguments.has(symbol.name) ? '$1' : ''})`;
      const detail = isGroup(item) ? signatureOf(document, item) : undefined;
      return {
        label: symbol.name,
        kind: CompletionItemKind.Function,
        detail,
        ...(withArguments && { snippet }),
      };
    });
  }

  /** Those that are called and not defined, as productions to write. */
  missingProductions(): Offer[] {
    const { symbols, tree } = this.document;
    const called = tree.leaves.filter(
      ({ role, text }) => role === 'production' && !symbols.findDefined(role, text),
    );
    return snippets(
      [...new Set(called.map(({ text }) => text))].map((name) => [
        name,
        'Define the missing production',
        `void ${escapeForSnippet(name)}() : {}\n{\n\t$0\n}`,
      ]),
    );
  }

  tokens(user: 'production' | 'regex' | 'code', before = '', after = ''): Offer[] {
    const fits = {
      production: isForProductions,
      regex: (it: GrammarSymbol) => !isBuiltIn(it),
      code: () => true,
    }[user];
    return this.defined('token')
      .filter((symbol) => hasName(symbol) && fits(symbol))
      .map((symbol) => ({
        label: before ? `<${symbol.name}>` : symbol.name,
        filterText: symbol.name,
        kind: CompletionItemKind.Constant,
        detail: this.patternOf(symbol),
        snippet: escapeForSnippet(before + symbol.name + after),
      }));
  }

  literals(): Offer[] {
    return this.defined('token').flatMap((symbol) =>
      symbol.literal && isForProductions(symbol)
        ? {
            label: symbol.literal,
            kind: CompletionItemKind.Text,
            detail: hasName(symbol) ? `<${symbol.name}>` : undefined,
          }
        : [],
    );
  }

  /** A state that is only switched to counts too, since its block may be the one being written. */
  states(): Offer[] {
    const named = this.document.tree.leaves.filter((it) => it.role === 'state' && it !== this.typed);
    return [...new Set(['DEFAULT', ...named.map(({ text }) => text)])].map((label) => ({
      label,
      kind: CompletionItemKind.Module,
      detail: 'lexical state',
    }));
  }

  nodes(): Offer[] {
    const named = this.document.tree.leaves.filter((it) => it.role === 'node' && it !== this.typed);
    return words([...new Set(['void', ...named.map(({ text }) => text)])], CompletionItemKind.Class);
  }

  /** Those that are not set yet. A setting starts with the value that is not the default. */
  options(withValue: boolean): Offer[] {
    const { document } = this;
    const defaults = document.defaultOptions;
    const set = document.tree.leaves.filter((it) => it.role === 'option' && it !== this.typed);
    const allowsJJTree = isJJTreeName(document.source.fileName) !== false;
    return (Object.keys(OPTION_NOTES) as (keyof Options)[])
      .filter(
        (name) =>
          (allowsJJTree || !isJJTreeOption(name)) && !set.some(({ text }) => text.toUpperCase() === name),
      )
      .map((name) => {
        const usual = defaults[name];
        const other = OPTION_CHOICES[name]?.[1].slice(1, -1) ?? usual;
        const value =
          typeof usual === 'string'
            ? `"\${1:${other}}"`
            : `\${1:${typeof usual === 'number' ? usual + 1 : !usual}}`;
        return {
          label: name,
          kind: CompletionItemKind.Property,
          detail: `default ${JSON.stringify(usual)}`,
          documentation: OPTION_NOTES[name],
          ...(withValue && { snippet: `${name} = ${value};` }),
        };
      });
  }

  optionValues(name: string): Offer[] {
    const isFlag =
      optionNote(name) !== undefined &&
      typeof this.document.defaultOptions[name as keyof Options] === 'boolean';
    return words(isFlag ? ['true', 'false'] : (OPTION_CHOICES[name] ?? []), CompletionItemKind.Value);
  }

  private defined(type: GrammarSymbol['type']): GrammarSymbol[] {
    return this.document.symbols
      .defined(type)
      .filter((it) => isBuiltIn(it) || definitionsOf(it).some(({ leaf }) => leaf !== this.typed));
  }

  private patternOf(symbol: GrammarSymbol): string | undefined {
    const definition = definitionsOf(symbol).at(0);
    return definition && onOneLine(this.document.slice(extentOf(definition)));
  }
}
