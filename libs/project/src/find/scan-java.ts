// What a Java file or a grammar declares and mentions, from its words alone. It may find too many names, never too few.

export interface JavaScan {
  packageName: string;
  /** The simple names of the top-level classes. */
  classes: string[];
  /** Those of all classes, the nested ones and the type parameters too. */
  declared: Set<string>;
  /** The classes with a `main`, without their package: `Outer.Inner`. */
  mains: string[];
  imports: string[];
  /** What stands before the `.*` of an import. */
  wildcards: string[];
  /** Each dotted name in the code, and whether it stands where a class is likely. */
  names: Map<string, boolean>;
  /** The contents of the string literals that have no spaces or escapes. */
  strings: Set<string>;
  /** Which of `TELLING_CALLS` it makes. */
  calls: Set<string>;
}

const LEXEME =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""[ \t]*[\r\n](?:[^\\]|\\[^])*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.)*'?|[\w$\u0080-\uffff]+|\S/g;
const WORD = /^[A-Za-z_$\u00a1-\uffff]/;
const BEFORE_A_CLASS = new Set(['new', 'extends', 'implements', 'throws', 'instanceof']);
const DECLARES = new Set(['class', 'interface', 'enum']);
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for if implements import instanceof int interface long native new null package permits private
  protected public record return sealed short static strictfp super switch synchronized this throw throws transient true
  try var void volatile while yield`.split(/\s+/),
);
const TELLING_CALLS =
  /^(forName|loadClass|getPackage(Name)?|getBundle|get(System)?Resource(s|AsStream)?|getLogger)$/;
const MAIN_PARAMETER = /^\( (final )?(java \. lang \. )?String (\[ ] \S+|\. \. \. \S+|\S+ \[ ]) \)/;

/** Without the comments. */
export function lexemesOf(text: string): string[] {
  return (text.match(LEXEME) ?? []).filter((it) => it[0] !== '/' || it.length === 1);
}

export function isWord(lexeme = ''): boolean {
  return WORD.test(lexeme);
}

export function isKeyword(lexeme: string): boolean {
  return KEYWORDS.has(lexeme);
}

export function loadsServices({ names }: JavaScan): boolean {
  return names.has('ServiceLoader') || names.has('java.util.ServiceLoader');
}

export function qualify(packageName: string, name: string): string {
  return packageName ? `${packageName}.${name}` : name;
}

export function splitName(name: string): [packageName: string, simpleName: string] {
  const dot = name.lastIndexOf('.');
  return [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
}

export function scanJava(lexemes: string[]): JavaScan {
  const scan: JavaScan = {
    ...{ packageName: '', classes: [], declared: new Set(), mains: [], imports: [], wildcards: [] },
    ...{ names: new Map(), strings: new Set(), calls: new Set() },
  };
  /** For each open brace, the class whose body it begins. */
  const bodies: (string | undefined)[] = [];
  let nextBody: string | undefined;
  for (let at = 0; at < lexemes.length; at++) {
    const lexeme = lexemes[at];
    if (lexeme === '{') {
      bodies.push(nextBody);
      nextBody = undefined;
    } else if (lexeme === '}') bodies.pop();
    else if (lexeme[0] === '"') {
      if (/^"[^\s\\"]{1,200}"$/.test(lexeme)) scan.strings.add(lexeme.slice(1, -1));
    } else if (declaresClass(lexemes, at)) {
      nextBody = lexemes[++at];
      scan.declared.add(nextBody);
      if (bodies.length === 0) scan.classes.push(nextBody);
    } else if (isWord(lexeme) && !KEYWORDS.has(lexeme)) {
      if (lexeme === 'main' && isMain(lexemes, at) && bodies.length > 0 && bodies.every(Boolean))
        scan.mains.push(bodies.join('.'));
      at = readName(lexemes, at, scan);
    }
  }
  return scan;
}

function declaresClass(lexemes: string[], at: number): boolean {
  const isRecord = lexemes[at] === 'record' && (lexemes[at + 2] === '(' || lexemes[at + 2] === '<');
  return (isRecord || DECLARES.has(lexemes[at])) && lexemes[at - 1] !== '.' && isWord(lexemes[at + 1]);
}

function isMain(lexemes: string[], at: number): boolean {
  let from = at - 1;
  while (KEYWORDS.has(lexemes[from - 1])) from--;
  const isStatic = lexemes[at - 1] === 'void' && lexemes.slice(from, at).includes('static');
  return isStatic && MAIN_PARAMETER.test(lexemes.slice(at + 1, at + 14).join(' '));
}

/** Notes the dotted name that begins at `from`, and gives where it ends. */
function readName(lexemes: string[], from: number, scan: JavaScan): number {
  let [name, to] = [lexemes[from], from];
  while (lexemes[to + 1] === '.' && isWord(lexemes[to + 2])) name += `.${lexemes[(to += 2)]}`;
  const [before, after] = [lexemes[from - 1], lexemes[to + 1]];
  if (after === '(' && TELLING_CALLS.test(lexemes[to])) scan.calls.add(lexemes[to]);
  if (before === 'package') scan.packageName ||= name;
  else if (before === 'import' || (before === 'static' && lexemes[from - 2] === 'import'))
    (lexemes[to + 2] === '*' ? scan.wildcards : scan.imports).push(name);
  else if (before === '.' || before === '#') return to;
  else if (after === 'extends' && (before === '<' || before === ',')) scan.declared.add(name);
  else if (after !== '(' || to > from || before === 'new') {
    // The last name before a parenthesis is a method.
    if (after === '(' && before !== 'new') name = splitName(name)[0];
    const isDeclaration = isWord(after) && !KEYWORDS.has(after);
    const isLikely = BEFORE_A_CLASS.has(before) || isDeclaration || /(^|\.)\p{Lu}[^.]*\p{Ll}/u.test(name);
    scan.names.set(name, (isLikely && before !== '@') || scan.names.get(name) === true);
  }
  return to;
}
