import { escapeForSnippet } from '@jjlab/language';
import type { languages } from 'monaco-editor/editor';
import { INPUT_ID } from '../editors/javacc-syntax';
import { monaco } from '../editors/monaco';
import type { Workspace } from '../state/workspace';

/** Offers the tokens that the parser would take at the caret. */
export function provideNextTokens({ inputEditor, session }: Workspace): void {
  const { CompletionItemKind: Kind, CompletionItemInsertTextRule: Rule } = monaco.languages;
  monaco.languages.registerCompletionItemProvider(INPUT_ID, {
    async provideCompletionItems(_model, at, _context, cancellation) {
      const { text, lines } = inputEditor;
      const caret = lines.offsetAt(at.lineNumber, at.column);
      // Whatever ends the parse shows under Result. Here there is simply nothing to offer.
      const offers = await session
        .nextTokens(text.slice(0, caret), () => !cancellation.isCancellationRequested)
        .catch(() => []);
      const suggestions = offers
        // Monaco replaces text only on the caret's line.
        .filter(({ from }) => caret - from < at.column)
        .map(({ label, detail, text: inserted, isSample, from }, index): languages.CompletionItem => {
          const [, space, word] = /^(\s*)([^]*)$/.exec(inserted) ?? [];
          return {
            label: { label, description: detail },
            kind: isSample ? Kind.Value : Kind.Keyword,
            range: new monaco.Range(at.lineNumber, at.column - (caret - from), at.lineNumber, at.column),
            sortText: String(index).padStart(5, '0'),
            insertText: isSample ? `${space}\${1:${escapeForSnippet(word)}}` : inserted,
            insertTextRules: Rule.KeepWhitespace | (isSample ? Rule.InsertAsSnippet : Rule.None),
          };
        });
      // One more character can end a token, after which quite other ones fit.
      return { suggestions, incomplete: true };
    },
  });
}
