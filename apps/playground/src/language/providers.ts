import { COMPLETION_TRIGGERS, INDENT_TRIGGERS, quickFixes, SEMANTIC_LEGEND } from '@jjlab/language';
import { inGrammar } from '@jjlab/model';
import type { editor, languages } from 'monaco-editor/editor';
import type { MarkupContent, TextEdit } from 'vscode-languageserver-types';
import { LANGUAGE_IDS } from '../editors/javacc-syntax';
import { monaco } from '../editors/monaco';
import type { Workspace } from '../state/workspace';
import { GRAMMAR_URI, type Reply } from './client';
import { positionOf, toEdit, toRange, toSuggestion, toSymbol } from './convert';

const GRAMMARS = Object.values(LANGUAGE_IDS);
const isInGrammar = ({ file }: { file?: string }): boolean => file === undefined;
const dispose = (): void => undefined;

function workspaceEdit(model: editor.ITextModel, edits: TextEdit[]): languages.WorkspaceEdit {
  return {
    edits: edits.map((edit) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: toEdit(edit),
    })),
  };
}

export function provideReading({ language }: Workspace): void {
  const { languages } = monaco;
  languages.registerDocumentSymbolProvider(GRAMMARS, {
    provideDocumentSymbols: async () => (await language.outline())?.map(toSymbol),
  });
  languages.registerDefinitionProvider(GRAMMARS, {
    provideDefinition: async ({ uri }, at) =>
      (await language.ask('textDocument/definition', { position: positionOf(at) }))?.map(({ range }) => ({
        uri,
        range: toRange(range),
      })),
  });
  languages.registerReferenceProvider(GRAMMARS, {
    provideReferences: async ({ uri }, at, { includeDeclaration }) =>
      (
        await language.ask('textDocument/references', {
          position: positionOf(at),
          context: { includeDeclaration },
        })
      )?.map(({ range }) => ({
        uri,
        range: toRange(range),
      })),
  });
  languages.registerDocumentHighlightProvider(GRAMMARS, {
    // With no answer at all, Monaco would mark the same word wherever it stands.
    provideDocumentHighlights: async (_, at) =>
      ((await language.ask('textDocument/documentHighlight', { position: positionOf(at) })) ?? []).map(
        ({ range }) => ({
          range: toRange(range),
        }),
      ),
  });
  languages.registerHoverProvider(GRAMMARS, {
    async provideHover(_, at) {
      const hover = await language.ask('textDocument/hover', { position: positionOf(at) });
      return (
        hover && {
          contents: [{ value: (hover.contents as MarkupContent).value }],
          range: hover.range && toRange(hover.range),
        }
      );
    },
  });
  languages.registerFoldingRangeProvider(GRAMMARS, {
    provideFoldingRanges: async () =>
      (await language.ask('textDocument/foldingRange'))?.map(({ startLine, endLine, kind }) => ({
        start: startLine + 1,
        end: endLine + 1,
        kind: kind === undefined ? undefined : languages.FoldingRangeKind.fromValue(kind),
      })),
  });
  languages.registerDocumentSemanticTokensProvider(GRAMMARS, {
    getLegend: () => SEMANTIC_LEGEND,
    releaseDocumentSemanticTokens: dispose,
    async provideDocumentSemanticTokens() {
      const tokens = await language.ask('textDocument/semanticTokens/full');
      // At this word Monaco keeps the colours that it has, and asks again.
      if (!tokens) throw new Error('busy');
      return { data: Uint32Array.from(tokens.data) };
    },
  });
}

export function provideWriting(workspace: Workspace): void {
  const { languages } = monaco;
  const { language, grammarEditor } = workspace;
  /** Monaco would tell only the console. */
  const withRemarks = <T>(reply: Reply<T> | undefined): T | undefined => {
    workspace.tell(reply?.remarks ?? []);
    return reply?.result;
  };

  languages.registerCompletionItemProvider(GRAMMARS, {
    triggerCharacters: COMPLETION_TRIGGERS,
    async provideCompletionItems(_, at) {
      const reply = await language.request('textDocument/completion', { position: positionOf(at) }, true);
      return { suggestions: reply?.result?.map(toSuggestion) ?? [] };
    },
  });
  languages.registerSignatureHelpProvider(GRAMMARS, {
    signatureHelpTriggerCharacters: ['(', ','],
    async provideSignatureHelp(_, at) {
      const value = await language.ask('textDocument/signatureHelp', { position: positionOf(at) });
      return value && { value: value as languages.SignatureHelp, dispose };
    },
  });
  languages.registerRenameProvider(GRAMMARS, {
    async resolveRenameLocation(_, at) {
      const reply = await language.request('textDocument/prepareRename', { position: positionOf(at) });
      if (reply?.result) return { range: toRange(reply.result.range), text: reply.result.placeholder };
      const rejectReason = reply?.remarks.join(' ') ?? 'The text has changed.';
      return { range: monaco.Range.fromPositions(at), text: '', rejectReason };
    },
    async provideRenameEdits(model, at, newName) {
      const reply = await language.request('textDocument/rename', { position: positionOf(at), newName });
      return workspaceEdit(model, withRemarks(reply)?.changes?.[GRAMMAR_URI] ?? []);
    },
  });
  languages.registerDocumentFormattingEditProvider(GRAMMARS, {
    provideDocumentFormattingEdits: async () =>
      withRemarks(await language.request('textDocument/formatting'))?.map(toEdit),
  });
  languages.registerOnTypeFormattingEditProvider(GRAMMARS, {
    autoFormatTriggerCharacters: INDENT_TRIGGERS,
    provideOnTypeFormattingEdits: async (_, at, ch) =>
      (await language.ask('textDocument/onTypeFormatting', { position: positionOf(at), ch }))?.map(toEdit),
  });
  languages.registerCodeActionProvider(
    GRAMMARS,
    {
      provideCodeActions(model, range) {
        const { compilation } = workspace.session.get();
        if (compilation?.source.grammar !== grammarEditor.text) return { actions: [], dispose };
        const diagnostics = workspace.examiner.diagnosticsOf(compilation).map(inGrammar).filter(isInGrammar);
        const asked = {
          start: positionOf(range.getStartPosition()),
          end: positionOf(range.getEndPosition()),
        };
        const actions = quickFixes(diagnostics, compilation.source, asked)
          .filter(({ edits }) => edits.every(isInGrammar))
          .map(({ title, edits, isPreferred }) => ({
            title,
            isPreferred,
            kind: 'quickfix',
            edit: workspaceEdit(model, edits),
          }));
        return { actions, dispose };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
}
