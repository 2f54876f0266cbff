// The reference page: one HTML file with no script, which loads nothing.
import { bnfLines, MARK, type Piece } from '../bnf';
import { Markup, markup } from '../markup';
import { pageDiagram } from '../railroad/svg';
import { stringOf } from '../reference';
import type { Reference, Rule, TokenGroup } from '../rules';
import { PAGE_CSS } from './styles';

const LEGAL_NOTICE = /copyright|licen[sc]e/i;

function linkTo({ id, name }: Pick<Rule, 'id' | 'name'>): Markup {
  return markup`<a href="#${id}">${name}</a>`;
}

function paragraphs(comments: string[]): Markup[] {
  return comments.map((comment) => markup`<p class="comment">${comment}</p>`);
}

function traitsOf({ traits }: Rule): Markup[] {
  return traits.map((trait) => markup` <span class="trait">${trait}</span>`);
}

function usersOf({ usedBy }: Rule): Markup | false {
  const links = usedBy.map((user, index) => [index > 0 && ', ', linkTo(user)]);
  return links.length > 0 && markup`<p class="users">Used by ${links}</p>`;
}

function pieceMarkup({ text, leaf }: Piece): Markup {
  if (!leaf) return markup`${text}`;
  if (leaf.target === undefined) return markup`<span class="is-${leaf.kind}">${text}</span>`;
  return markup`<a class="is-${leaf.kind}" href="#${leaf.target}">${text}</a>`;
}

/** What may scroll sideways takes the focus, so that keys can scroll it. */
function ruleSection(rule: Rule): Markup {
  const heading = rule.type === 'production' ? 'h3' : 'h4';
  const lines = bnfLines(rule).map((pieces, index) => [index > 0 && '\n', pieces.map(pieceMarkup)]);
  return markup`<section class="rule" id="${rule.id}"><${heading}>${linkTo(rule)}${traitsOf(rule)}</${heading}>
${paragraphs(rule.comments)}<div class="diagram" tabindex="0">${pageDiagram(rule)}</div>
<pre tabindex="0">${lines}</pre>${usersOf(rule)}</section>
`;
}

function stringRow(rule: Rule): Markup {
  return markup`<tr id="${rule.id}"><th scope="row">${rule.name}</th><td><code class="is-literal">${stringOf(rule)}</code>${traitsOf(rule)}</td><td>${paragraphs(rule.comments)}${usersOf(rule)}</td></tr>
`;
}

/** A token that is one string needs no diagram: each run of them is a table. */
function groupSection({ heading, comments, rules }: TokenGroup): Markup {
  const isRow = (rule?: Rule): boolean => rule !== undefined && stringOf(rule) !== undefined;
  const content = rules.map((rule, index) =>
    isRow(rule)
      ? [
          !isRow(rules[index - 1]) && markup`<table>`,
          stringRow(rule),
          !isRow(rules[index + 1]) && markup`</table>`,
        ]
      : ruleSection(rule),
  );
  return markup`<section class="group"><h3>${heading}</h3>${paragraphs(comments)}
${content}</section>
`;
}

function indexOf(title: string, rules: Rule[]): Markup | false {
  const sorted = rules.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  return rules.length > 0 && markup`<h2>${title}</h2>${sorted.map(linkTo)}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function referencePage({ name, comments, productions, tokenGroups }: Reference): string {
  const tokens = tokenGroups.flatMap(({ rules }) => rules).filter((rule) => rule.name.startsWith('<'));
  const notices = comments.filter((comment) => LEGAL_NOTICE.test(comment));
  return markup`<!doctype html><!-- ${MARK} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: grammar reference</title>
<style>${new Markup(PAGE_CSS)}</style>
</head>
<body>
<header>
<h1>${name}</h1>
<p class="muted">${counted(productions.length, 'production')} and ${counted(tokens.length, 'named token')}</p>
${paragraphs(comments.filter((comment) => !notices.includes(comment)))}
${notices.length > 0 && markup`<details><summary>Copyright and licence</summary>${paragraphs(notices)}</details>`}
<p><label><input type="checkbox" id="show-diagrams" checked> Diagrams</label> <label><input type="checkbox" id="show-bnf" checked> BNF</label></p>
</header>
<nav aria-label="Index">${indexOf('Productions', productions)}${indexOf('Tokens', tokens)}</nav>
<main>
${productions.length > 0 && markup`<h2>Productions</h2>`}
${productions.map(ruleSection)}
${tokenGroups.length > 0 && markup`<h2>Tokens</h2>`}
${tokenGroups.map(groupSection)}
</main>
</body>
</html>
`.text;
}
