import {
  countMissing,
  type GrammarSource,
  groupMissing,
  type MissingGroup,
  type MissingUse,
  type Remedy,
} from '@jjlab/model';
import { formatNotice } from './notice';
import { type NamedGrammar, ProjectTexts } from './project-texts';
import { plural, printable, type Style } from './style';

type Member = MissingUse & { times?: number };

const MOST_GROUPS = 5;
const MOST_MEMBERS = 3;

const WHERE_TO_SUPPLY = "These settings go into the grammar's .jjlab.json file.";
const WHERE_IT_LOOKED = `"jjlab project" shows where classes are looked for. Settings go into the grammar's .jjlab.json file.`;

export interface ListOptions {
  style: Style;
  /** List all of it. */
  verbose?: boolean;
  /** The default names `--verbose`. */
  howToSeeAll?: string;
}

/** What runs of the grammar have left out. */
export function formatSkipped(
  grammar: NamedGrammar,
  skipped: readonly Member[],
  options: ListOptions,
): string[] {
  const message = `It ran without ${countMissing(skipped)}:`;
  return formatList(grammar, { label: 'skipped', message }, skipped, options);
}

/** What a generated parser would leave out. */
export function formatMissing(
  grammar: NamedGrammar,
  missing: readonly Member[],
  options: ListOptions,
): string[] {
  const message = `Its parser lacks ${countMissing(missing)}:`;
  return formatList(grammar, { label: 'missing', message }, missing, options);
}

/** The members by their class, each with its place and with what would supply it. */
function formatList(
  grammar: NamedGrammar,
  heading: { label: string; message: string },
  members: readonly Member[],
  { style, verbose, howToSeeAll = '--verbose lists all.' }: ListOptions,
): string[] {
  if (members.length === 0) return [];
  const project = new ProjectTexts(grammar);
  const [mostGroups, mostMembers] = verbose ? [Infinity, Infinity] : [MOST_GROUPS, MOST_MEMBERS];
  const areNamed = grammar.source.settings?.sources !== undefined;
  const advice = (remedy: Remedy | undefined, lead = ''): string =>
    remedy ? style.dim(`  (${lead}${printable(adviceOf(remedy, grammar.source))})`) : '';

  const formatMember = (member: Member, hasSource: boolean): string => {
    const { name, line, column } = project.at(member);
    const { missing, times = 1, remedies } = member;
    const text = `${name}:${line}:${column}: ${missing}${times > 1 ? `, ${times} times` : ''}`;
    const remedy = remedies?.find((it) => it.type !== 'source');
    return printable(text) + advice(remedy, hasSource ? 'or ' : '');
  };
  const formatGroup = ({ owner, source, members }: MissingGroup<Member>): string[] => {
    const lines = members.slice(0, mostMembers).map((it) => formatMember(it, source !== undefined));
    if (members.length > mostMembers)
      lines.push(`… and ${plural(members.length - mostMembers, 'more member')}`);
    const title = owner ?? source?.className;
    if (title === undefined) return lines;
    return [style.bold(printable(title)) + advice(source), ...lines.map((line) => `  ${line}`)];
  };

  const groups = groupMissing(members);
  const rest = groups.slice(mostGroups).flatMap((it) => it.members);
  const isCut = rest.length > 0 || groups.some((it) => it.members.length > mostMembers);
  const remarks = [
    ...(members.every((it) => it.requested) ? [] : [areNamed ? WHERE_TO_SUPPLY : WHERE_IT_LOOKED]),
    ...(isCut ? [howToSeeAll] : []),
  ];
  const lines = [
    ...groups.slice(0, mostGroups).flatMap(formatGroup),
    ...(rest.length > 0 ? [`… and ${countMissing(rest, 'more')}`] : []),
    ...(remarks.length > 0 ? [style.dim(remarks.join(' '))] : []),
  ];
  return [
    ...formatNotice({ where: grammar.name, severity: 'warning', ...heading }, style),
    ...lines.map((line) => `  ${line}`),
  ];
}

/** A first entry in `sources` would turn the finding of all other classes off, so that is not advised. */
function adviceOf(remedy: Remedy, { settings, sourcePath = {} }: GrammarSource): string {
  switch (remedy.type) {
    case 'source': {
      const name = [remedy.packageName, remedy.className].filter(Boolean).join('.');
      if (Object.hasOwn(sourcePath, name)) return `${sourcePath[name]} is left out; "jjlab check" tells why`;
      return `add ${remedy.className}.java to ${settings?.sources ? '"sources"' : 'the project'}`;
    }
    case 'answer':
      return `give "answers" a value for ${JSON.stringify(remedy.key)}`;
    case 'arguments':
      return 'give "arguments"';
    case 'main':
      return `it sets up ${remedy.setsUp.join(', ')}; to run it, set "main" to ${JSON.stringify(remedy.className)}`;
    case 'entry':
      return `it sets up ${remedy.setsUp.join(', ')}; to run it, give an "entry" or a "main" that uses it`;
  }
}
