import type { Block, Expansion, Grammar, Lookahead, Production, Regex, Rule } from './model';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

export function quote(text: string): string {
  const escape = (char: string): string =>
    ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/[^ -~]|["\\]/g, escape)}"`;
}

export function fileNameOf({ jjtree }: Grammar): string {
  return jjtree ? 'Sample.jjt' : 'Sample.jj';
}

/** Each rule and each alternative starts a line, so that a diagnostic's line says which is meant. */
export function printGrammar({ options, members, tokenMembers, blocks, productions }: Grammar): string {
  const braced = (lines: string[]): string => `{${lines.map((line) => `\n  ${line}`).join('')}\n}`;
  const sections = [
    options.length > 0 && `options ${braced(options.map((option) => `${option};`))}`,
    `PARSER_BEGIN(Sample)\npublic class Sample ${members.length > 0 ? braced(members) : '{}'}\nPARSER_END(Sample)`,
    tokenMembers.length > 0 && `TOKEN_MGR_DECLS : ${braced(tokenMembers)}`,
    ...blocks.filter(({ isLate }) => !isLate).map(printBlock),
    ...productions.map(printProduction),
    ...blocks.filter(({ isLate }) => isLate).map(printBlock),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

export function lineOfRule(grammar: Grammar, rule: Rule): number {
  const marked = grammar.blocks.map((block) => ({
    ...block,
    rules: block.rules.map((it) => (it === rule ? { ...it, next: '\0' } : it)),
  }));
  return printGrammar({ ...grammar, blocks: marked })
    .split('\0')[0]
    .split('\n').length;
}

function printCode(code: string[] = []): string {
  return code.length > 0 ? `{ ${code.join(' ')} }` : '{}';
}

function printBlock({ role, states, ignoreCase, rules }: Block): string {
  const head = `${states ? `<${states.join(', ')}> ` : ''}${role}${ignoreCase ? ' [IGNORE_CASE]' : ''}`;
  return `${head} : {\n  ${rules.map(printRule).join('\n| ')}\n}`;
}

function printRule({ label, isPrivate, regex, code, next }: Rule): string {
  const pattern = label ? `<${isPrivate ? '#' : ''}${label}: ${printRegex(regex)}>` : printPattern(regex);
  return `${pattern}${code ? ` ${printCode(code)}` : ''}${next ? ` : ${next}` : ''}`;
}

function printPattern(regex: Regex): string {
  return regex.type === 'string' || regex.type === 'reference'
    ? printRegex(regex)
    : `< ${printRegex(regex)} >`;
}

function printRegex(regex: Regex): string {
  const unit = (part: Regex): string => ('parts' in part ? `(${printRegex(part)})` : printRegex(part));
  switch (regex.type) {
    case 'string':
      return quote(regex.text);
    case 'reference':
      return `<${regex.name}>`;
    case 'list':
      return `${regex.negated ? '~' : ''}[${regex.entries.map((it) => it.split('').map(quote).join('-')).join(', ')}]`;
    case 'concatenation':
      return regex.parts.map(unit).join(' ');
    case 'union':
      return regex.parts.map(unit).join(' | ');
    case 'repeat': {
      const counts = regex.min === regex.max ? `{${regex.min}}` : `{${regex.min},${regex.max ?? ''}}`;
      return `(${printRegex(regex.body)})${{ '{0,}': '*', '{1,}': '+', '{0,1}': '?' }[counts] ?? counts}`;
    }
  }
}

function printProduction({ name, returns, parameters, annotation, throws, code, body }: Production): string {
  const head = `${returns} ${name}(${parameters})${throws ? ' throws ParseException' : ''}${annotation ? ` #${annotation}` : ''}`;
  if (!body) return `JAVACODE ${head} ${printCode(code)}`;
  return `${head} : ${printCode(code)} {\n  ${printExpansion(body, '')}\n}`;
}

function printLookahead({ amount, scanned, condition }: Lookahead, indent: string): string {
  const parts = [amount, scanned && printExpansion(scanned, `${indent}  `), condition && `{ ${condition} }`];
  return `LOOKAHEAD(${parts.filter((part) => part !== undefined).join(', ')}) `;
}

function printExpansion(expansion: Expansion, indent: string): string {
  const inner = (part: Expansion): string => printExpansion(part, `${indent}  `);
  const unit = (part: Expansion): string =>
    'parts' in part ? `( ${inner(part)} )` : printExpansion(part, indent);
  const target = 'target' in expansion && expansion.target ? `${expansion.target} = ` : '';
  switch (expansion.type) {
    case 'terminal':
      return target + printPattern(expansion.regex);
    case 'call':
      return `${target}${expansion.name}(${expansion.args})`;
    case 'action':
      return printCode(expansion.code);
    case 'verbatim':
      return expansion.text;
    case 'sequence':
      return (
        (expansion.lookahead ? printLookahead(expansion.lookahead, indent) : '') +
        expansion.parts.map(unit).join(' ')
      );
    case 'choice':
      return expansion.parts
        .map((it) => (it.type === 'choice' ? unit(it) : printExpansion(it, indent)))
        .join(`\n${indent}| `);
    case 'repetition':
      return expansion.operator === '[]'
        ? `[ ${inner(expansion.body)} ]`
        : `( ${inner(expansion.body)} )${expansion.operator}`;
    case 'try':
      return `try { ${inner(expansion.body)} } ${expansion.handlers.join(' ')}`;
    case 'node': {
      const { body, node } = expansion;
      // Without parentheses of its own, an annotation would take a group after it for its count.
      const text = `${body.type === 'node' ? `( ${inner(body)} )` : unit(body)} #${node}`;
      return node.endsWith(')') ? text : `( ${text} )`;
    }
  }
}
