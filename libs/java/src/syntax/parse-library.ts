import type { Block, CompilationUnit, TypeDeclaration } from './ast';
import { parseJava } from './parse';

/** A method's head and its body, which ends on that line or with a brace that is indented as the head is. */
const METHOD =
  /^(( +)(?![^\n{]*\b(?:class|record|new) )[^\n{=]*\)(?: throws [\w., ]+)? \{)(.*(?=\}$)|\n(?:\2 .*\n|\n)*\2(?=\}$))/gm;

/**
 * Parses a file of our own JDK, and leaves the body of each method until it is needed. Few ever are. It relies on how
 * those files are laid out, which a test checks.
 */
export function parseLibraryFile(text: string): CompilationUnit {
  const blanked = new Set<number>();
  const skeleton = text.replace(METHOD, (_all, head: string, _indent, body: string, at: number) => {
    blanked.add(at + head.length - 1);
    return head + ' '.repeat(body.length);
  });
  const defer = (body: Block): void => {
    let statements: Block['statements'] | undefined;
    const parse = (): Block['statements'] =>
      parseJava('StatementsFragment', text.slice(body.start + 1, body.end - 1), body.start + 1);
    Object.defineProperty(body, 'statements', { get: () => (statements ??= parse()) });
  };
  const deferAll = ({ members }: TypeDeclaration): void => {
    for (const member of members) {
      if (member.kind === 'type') deferAll(member);
      else if (member.kind === 'method' && member.body && blanked.has(member.body.start)) defer(member.body);
    }
  };
  const unit = parseJava('CompilationUnit', skeleton);
  unit.types.forEach(deferAll);
  return unit;
}
