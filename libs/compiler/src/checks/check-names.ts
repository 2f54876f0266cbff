import { UnescapedText } from '@jjlab/charstream';
import { codeLexemes, error, type Grammar, type Problem, walk } from '@jjlab/grammar';
import type { Syntax } from '../analysis/syntax';
import { rewriting, suggesting } from '../fixes/suggest-name';

/** Each production is defined once, and each call has one. */
export function checkProductionNames(grammar: Grammar, syntax: Syntax): Problem[] {
  const problems: Problem[] = [];
  for (const item of grammar.items) {
    if (item.type !== 'production') continue;
    const first = syntax.productions.get(item.name.text);
    if (first && first !== item) {
      const message = `There is already a production named ${item.name.text}. Productions cannot be overloaded.`;
      problems.push(
        error('duplicate-production', item.name, message, [
          { message: 'It is defined here.', span: first.name },
        ]),
      );
    }
    if (!item.expansion) continue;
    walk(item.expansion, (it) => {
      if (it.type !== 'call' || syntax.calleeOf(it) || grammar.unreadNames.has(it.name.text)) return;
      const problem = error('undefined-production', it.name, `No production is named ${it.name.text}.`);
      problems.push(
        syntax.tokens.labels.has(it.name.text)
          ? rewriting(problem, { start: it.name.start, end: it.end }, 'For the token', `<${it.name.text}>`)
          : suggesting(problem, it.name, syntax.productions.keys(), problems.length),
      );
    });
  }
  return problems;
}

/** A Java grammar declares the class that PARSER_BEGIN names. A TypeScript one need not. */
export function checkParserClass({ language, parserName, parserCode }: Grammar): Problem[] {
  if (language !== 'java' || !parserName || !parserCode) return [];
  const words = [...codeLexemes(new UnescapedText(parserCode.text).text, 0, language)].map(
    (lexeme) => lexeme.text,
  );
  const isDeclared = words.some((word, i) => word === 'class' && words[i + 1] === parserName.text);
  const message = `Declare the class between PARSER_BEGIN and PARSER_END: public class ${parserName.text} {}`;
  return isDeclared ? [] : [error('parser-name', parserName, message)];
}

/** Node annotations need JJTree. */
export function checkAnnotations({ annotations }: Grammar, jjtree: boolean): Problem[] {
  if (jjtree || annotations.length === 0) return [];
  return [
    error(
      'syntax',
      annotations[0],
      'A node annotation needs JJTree. Give the file a name that ends in .jjt.',
    ),
  ];
}
