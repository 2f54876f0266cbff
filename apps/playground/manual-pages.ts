import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Plugin } from 'vite';

const DOCS = new URL('../../docs/', import.meta.url);

const STYLE = `
:root { color-scheme: light dark; }
body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.55 system-ui, sans-serif; }
pre { padding: 0.75rem; overflow: auto; background: #8882; }
code { font-size: 0.9em; }
table { display: block; overflow: auto; border-collapse: collapse; }
th, td { padding: 0.25rem 0.6rem; border: 1px solid #8886; text-align: left; }
:target { background: #fc04; }`;

function render(markdown: string): string {
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.type === 'link') token.href = (token.href as string).replace(/^([\w-]+)\.md\b/, '$1.html');
    },
    renderer: {
      // What lies outside the folder is only in the repository.
      link(token) {
        return token.href.startsWith('../') && this.parser.parseInline(token.tokens);
      },
    },
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>jjlab: ${/^# (.*)/.exec(markdown)?.[1]}</title>
<link rel="icon" href="../icon.svg">
<style>${STYLE}</style>
<main>${marked.parse(markdown, { async: false })}</main>
</html>
`;
}

/** Puts the pages of docs/ under `manual/`, where the links of diagnostics lead. */
export function manualPages(): Plugin {
  return {
    name: 'jjlab:manual',
    generateBundle() {
      for (const name of readdirSync(DOCS).filter((it) => it.endsWith('.md'))) {
        const source = render(readFileSync(new URL(name, DOCS), 'utf8'));
        this.emitFile({ type: 'asset', fileName: `manual/${name.replace(/md$/, 'html')}`, source });
      }
    },
  };
}
