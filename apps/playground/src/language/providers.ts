import {
  COMPLETION_TRIGGERS,
  INDENT_TRIGGERS,
  Positions,
  quickFixes,
  type Refusal,
  SEMANTIC_LEGEND,
} from '@jjlab/language';
import type { editor, languages } from 'monaco-editor/editor';
import type { MarkupContent, TextEdit } from 'vscode-languageserver-types';
import { LANGUAGE_IDS } from '../editors/javacc-syntax';
import { monaco } from '../editors/monaco';
import type { Workspace } from '../state/workspace';
import { positionOf, toEdit, toRange, toSuggestion, toSymbol } from './convert';

const GRAMMARS = Object.values(LANGUAGE_IDS);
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
    provideDocumentSymbols: async () => (await language.ask('outline'))?.map(toSymbol),
  });
  languages.registerDefinitionProvider(GRAMMARS, {
    provideDefinition: async ({ uri }, at) =>
      (await language.ask('definitions', positionOf(at)))?.map((it) => ({ uri, range: toRange(it) })),
  });
  languages.registerReferenceProvider(GRAMMARS, {
    provideReferences: async ({ uri }, at, { includeDeclaration }) =>
      (await language.ask('references', positionOf(at), includeDeclaration))?.map((it) => ({
        uri,
        range: toRange(it),
      })),
  });
  languages.registerDocumentHighlightProvider(GRAMMARS, {
    // With no answer at all, Monaco would mark the same word wherever it stands.
    provideDocumentHighlights: async (_, at) =>
      ((await language.ask('highlights', positionOf(at))) ?? []).map(({ range }) => ({
        range: toRange(range),
      })),
  });
  languages.registerHoverProvider(GRAMMARS, {
    async provideHover(_, at) {
      const hover = await language.ask('hover', positionOf(at));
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
      (await language.ask('foldingRanges'))?.map(({ startLine, endLine, kind }) => ({
        start: startLine + 1,
        end: endLine + 1,
        kind: kind === undefined ? undefined : languages.FoldingRangeKind.fromValue(kind),
      })),
  });
  languages.registerDocumentSemanticTokensProvider(GRAMMARS, {
    getLegend: () => SEMANTIC_LEGEND,
    releaseDocumentSemanticTokens: dispose,
    async provideDocumentSemanticTokens() {
      const tokens = await language.ask('semanticTokens', false);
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
  const unlessRefused = <T extends object>(answer: T | Refusal | undefined): T | undefined => {
    const isRefused = answer !== undefined && 'refusal' in answer;
    workspace.tell(isRefused ? [answer.refusal] : []);
    return isRefused ? undefined : answer;
  };

  languages.registerCompletionItemProvider(GRAMMARS, {
    triggerCharacters: COMPLETION_TRIGGERS,
    async provideCompletionItems(_, at) {
      const items = await language.askAnyway('completions', positionOf(at));
      return { suggestions: items?.map(toSuggestion) ?? [] };
    },
  });
  languages.registerSignatureHelpProvider(GRAMMARS, {
    signatureHelpTriggerCharacters: ['(', ','],
    async provideSignatureHelp(_, at) {
      const value = await language.ask('signatureHelp', positionOf(at));
      return value && { value: value as languages.SignatureHelp, dispose };
    },
  });
  languages.registerRenameProvider(GRAMMARS, {
    async resolveRenameLocation(_, at) {
      const found = (await language.ask('prepareRename', positionOf(at))) ?? {
        refusal: 'The text has changed.',
      };
      if ('refusal' in found)
        return { range: monaco.Range.fromPositions(at), text: '', rejectReason: found.refusal };
      return { range: toRange(found.range), text: found.placeholder };
    },
    async provideRenameEdits(model, at, name) {
      const renaming = unlessRefused(await language.ask('rename', positionOf(at), name));
      if (renaming) workspace.tell(renaming.notes);
      return workspaceEdit(model, renaming?.edits ?? []);
    },
  });
  languages.registerDocumentFormattingEditProvider(GRAMMARS, {
    provideDocumentFormattingEdits: async () =>
      unlessRefused(await language.ask('formattingEdits'))?.map(toEdit),
  });
  languages.registerOnTypeFormattingEditProvider(GRAMMARS, {
    autoFormatTriggerCharacters: INDENT_TRIGGERS,
    provideOnTypeFormattingEdits: async (_, { lineNumber }, typed) =>
      (await language.ask('indentLine', lineNumber - 1, typed))?.map(toEdit),
  });
  languages.registerCodeActionProvider(
    GRAMMARS,
    {
      provideCodeActions(model, range) {
        const { compilation } = workspace.session.get();
        const diagnostics =
          compilation?.source.grammar === grammarEditor.text
            ? workspace.examiner.diagnosticsOf(compilation)
            : [];
        const asked = {
          start: positionOf(range.getStartPosition()),
          end: positionOf(range.getEndPosition()),
        };
        const actions = quickFixes(diagnostics, new Positions(grammarEditor.text), asked).map(
          ({ title, edits, isPreferred }) => ({
            title,
            isPreferred,
            kind: 'quickfix',
            edit: workspaceEdit(model, edits),
          }),
        );
        return { actions, dispose };
      },
    },
    { providedCodeActionKinds: ['quickfix'] },
  );
}
