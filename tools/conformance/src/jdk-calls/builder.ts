import type { Dice } from '../generate/dice';
import {
  ELEMENT,
  type JdkClass,
  type Member,
  type Parameter,
  signatureOf,
  simpleName,
  spell,
  substitute,
  type Type,
  typeNamed,
} from './catalogue';
import { ORDERLESS, REMOVING, treatmentsOf } from './left-open';
import { ELEMENTS, LITERALS, type Use } from './literals';
import { OBJECTS, OVERRIDDEN } from './objects';
import { seeing } from './program';
import type { Sequence, Step, Variable } from './sequence';
import { type Context, lambda, MADE_WITHOUT_LAMBDA, valueOf } from './values';

const MOST_DEPTH = 3;

/** The holes of an object's code that are named for their use. */
const HOLES: Record<string, [type: string, use: Use] | undefined> = {
  regex: ['String', { signature: '', parameter: 'regex', isSmall: false }],
  input: ['String', { signature: 'Matcher.', parameter: '', isSmall: false }],
  millis: ['long', { signature: 'Date.', parameter: 'millis', isSmall: false }],
  zone: ['String', { signature: 'TimeZone.', parameter: 'id', isSmall: false }],
  datePattern: ['String', { signature: 'DateTimeFormatter.', parameter: 'pattern', isSmall: false }],
  decimalPattern: ['String', { signature: 'DecimalFormat.', parameter: 'pattern', isSmall: false }],
  tokens: ['String', { signature: 'Scanner.', parameter: '', isSmall: false }],
  charset: ['String', { signature: '', parameter: 'charset', isSmall: false }],
  path: ['String', { signature: 'Path.', parameter: '', isSmall: false }],
  uri: ['String', { signature: 'URI.', parameter: 'text', isSmall: false }],
  scale: ['int', { signature: '', parameter: '', isSmall: true }],
};
const ANY_USE: Use = { signature: '', parameter: '', isSmall: false };

/** Adds steps to one sequence. All types are raw, and a cast on an argument picks the overload. */
export class Builder implements Context {
  readonly steps: Sequence = [];
  variables: Variable[] = [];
  /** Only the last call of a sequence may, since Java leaves open what comes of it. */
  mayInterfere = false;
  private depth = 0;

  constructor(
    readonly dice: Dice,
    readonly classes: Map<string, JdkClass>,
    private readonly elements: keyof typeof ELEMENTS,
  ) {}

  element(): string {
    return ELEMENTS[this.elements](this.dice);
  }

  object(type: string): Variable | undefined {
    const known = this.variables.filter(
      (it) => this.isA(it, type) && this.isOrdinary(it) && type !== 'Comparator',
    );
    if (known.length > 0 && (this.depth >= MOST_DEPTH || this.dice.percent(type === 'Collector' ? 90 : 50)))
      return this.dice.pick(known);
    if (this.depth > MOST_DEPTH) return undefined;
    this.depth++;
    const made = this.make(type);
    this.depth--;
    return made;
  }

  interference(): string {
    const victims = this.variables.filter(
      (it) =>
        /^(Array|Linked|Hash|Tree|Vector|Priority)/.test(spell(it.type)) &&
        (this.isA(it, 'Collection') || this.isA(it, 'Map')),
    );
    if (victims.length === 0 || !this.mayInterfere || this.depth > 0) return '';
    const victim = this.dice.pick(victims);
    const element = `(Object) ${this.element()}`;
    const grow = this.isA(victim, 'Map') ? `put(${element}, ${element})` : `add(${element})`;
    return `if (${victim.name} != null && interferes()) ${victim.name}.${this.dice.pick([grow, `remove(${element})`, 'clear()'])}; `;
  }

  allows(owner: string, member: Member, receiver?: Variable): boolean {
    if (treatmentsOf(signatureOf(owner, member)).includes('uncalled')) return false;
    if (receiver?.isUnordered && !ORDERLESS.test(member.name)) return false;
    if (receiver && /^(addAll|toArray)$/.test(member.name) && !this.isOrdinary(receiver)) return false;
    if (member.name === 'close' && this.steps.some(({ code }) => /System\.(out|err)/.test(code)))
      return false;
    return this.suitsElements(signatureOf(owner, member));
  }

  call(owner: string, member: Member, receiver?: Variable, body = ''): Variable | undefined {
    const signature = signatureOf(owner, member);
    const open = treatmentsOf(signature);
    const actual = receiver?.type.args ?? [];
    const args = member.parameters.map((parameter) => {
      const use = { signature, parameter: parameter.name, isSmall: open.includes('small') };
      return this.argument(member, { ...parameter, type: substitute(parameter.type, actual) }, use, receiver);
    });
    const type = simpleName(owner);
    const target = !receiver
      ? type
      : spell(receiver.type) === type
        ? receiver.name
        : `((${type}) ${receiver.name})`;
    const result = substitute(member.result, actual);
    let code = `${target}.${member.name}${member.kind === 'field' ? '' : `(${args.join(', ')})`}`;
    if (member.kind === 'constructor') code = `new ${target}(${args.join(', ')})${body}`;
    if (
      /^[$*]/.test(member.result.name) ||
      (member.declaredIn.endsWith('.BaseStream') && result.name !== 'void')
    )
      code = `(${spell(result)}) ${code}`;
    if (open.includes('finite')) code += '.limit(4)';
    if (open.includes('rounded')) code = `(float) ${code}`;
    if (receiver && args.length === 0 && member.name === 'hashCode') code = `hash(${target})`;
    if (receiver && args.length === 0 && member.name === 'toString') code = `text(${target})`;
    if (result.name === 'void' || open.includes('unprinted'))
      return this.add({ signature, code: `${code};` });
    const isView = receiver?.isUnordered === true && /^(keySet|values|entrySet)$/.test(member.name);
    return this.keep(code, result, signature, isView || open.includes('unordered'));
  }

  private argument(member: Member, { type, erased }: Parameter, use: Use, receiver?: Variable): string {
    const cast = simpleName(erased);
    let value: string;
    // What only looks at an object may get any, even the receiver. Elsewhere its identity could come to be printed.
    if (
      receiver &&
      type.name === 'java.lang.Object' &&
      member.result.name === 'boolean' &&
      this.dice.percent(member.name === 'equals' ? 80 : 8)
    )
      value = (this.object(spell(receiver.type)) ?? receiver).name;
    else if (use.signature.startsWith('System.arraycopy') && cast === 'Object')
      value = this.array(typeNamed('int'), use);
    else if (cast === 'Enum[]') value = `new Enum[] {${this.fill('**')}}`;
    else if (type.name === '[]' && use.parameter !== 'args' && this.dice.percent(96))
      value = this.array(type.args[0], use);
    else if (cast === 'Iterable')
      value = `Arrays.asList(${valueOf(this, { name: '[]', args: type.args }, use)})`;
    else value = valueOf(this, type, use);
    const isExact = value !== 'null' && (LITERALS[cast] !== undefined || value.startsWith(`(${cast})`));
    return isExact ? value : `(${cast}) ${value.startsWith('-') ? `(${value})` : value}`;
  }

  private array(element: Type, use: Use): string {
    const type = { name: '[]', args: [element] };
    const known = this.variables.filter((it) => JSON.stringify(it.type) === JSON.stringify(type));
    if (known.length > 0 && this.dice.percent(50)) return this.dice.pick(known).name;
    const code = valueOf(this, type, use);
    return this.keep(code, type)?.name ?? code;
  }

  private make(type: string): Variable | undefined {
    const { dice, classes } = this;
    const declared = classes.get(type);
    if (declared?.isFunction && !MADE_WITHOUT_LAMBDA.test(type)) {
      const code = lambda(this, declared, typeNamed(declared.name), ANY_USE);
      return this.keep(code, typeNamed(declared.name));
    }
    const fits = (name: string): boolean => this.isA({ type: typeNamed(name) }, type);
    const objects = OBJECTS.filter(([name, code]) => fits(name) && this.suitsElements(`${name} ${code}`));
    // A locale that a constructor makes may be one whose data jjlab lacks.
    const constructors = [...classes.values()]
      .filter(({ name }) => fits(name) && type !== 'Locale')
      .flatMap((owner) => owner.members.map((member) => ({ owner, member })))
      .filter(({ owner, member }) => member.kind === 'constructor' && this.allows(owner.name, member))
      .filter(({ owner }) => simpleName(owner.name) === type || !/Identity|Weak/.test(owner.name));
    if (objects.length > 0 && (constructors.length === 0 || dice.percent(75))) {
      const [name, code] = dice.pick(objects);
      const filled = code.replace(/\{([\w*[\]]+)\}/g, (_, hole: string) => this.fill(hole));
      const subclass =
        /^new (\w+)\(.*\)$/.test(code) && code.startsWith(`new ${name}(`) ? this.overriding(name) : '';
      return this.keep(filled + subclass, typeNamed(classes.get(name)?.name ?? name));
    }
    if (constructors.length === 0) return undefined;
    const { owner, member } = dice.pick(constructors);
    return this.call(owner.name, member, undefined, this.overriding(simpleName(owner.name)));
  }

  private fill(hole: string): string {
    if (hole === '**')
      return this.dice
        .several(this.dice.percent(10) ? 0 : 1, 7, () => (this.dice.percent(2) ? 'null' : this.element()))
        .join(', ');
    if (hole === '*') return this.element();
    const [type, use] = HOLES[hole] ?? [hole, ANY_USE];
    if (type.endsWith('[]')) return this.array(typeNamed(type.slice(0, -2)), use);
    return LITERALS[type]?.(this.dice, use) ?? this.object(type)?.name ?? `((${type}) null)`;
  }

  /** Now and then, the body of a subclass that says when one of its methods is called. */
  private overriding(type: string): string {
    const declared = this.classes.get(type) as JdkClass;
    const methods = declared.members.filter((it) => it.kind === 'method' && OVERRIDDEN.test(it.name));
    if (
      declared.isFinal ||
      methods.length === 0 ||
      /Bundle|Calendar|Atomic|Big|Concurrent|Blocking|CopyOnWrite|Weak|Local|Reference|Adder|Task|Identity|BitSet/.test(
        type,
      ) ||
      !this.dice.percent(15)
    )
      return '';
    const { name, parameters, result, throwsChecked } = this.dice.pick(methods);
    const returns = spell(substitute(result, []));
    const declarations = parameters.map(({ erased }, index) => `${simpleName(erased)} p${index}`).join(', ');
    const forward = `${returns === 'void' ? '' : 'return '}super.${name}(${parameters.map((_, index) => `p${index}`).join(', ')});`;
    return ` { public ${returns} ${name}(${declarations})${throwsChecked ? ' throws IOException' : ''} { overridden("${name}"); ${forward} } }`;
  }

  /** Prints a value, and keeps it if calls can be made on it. */
  private keep(code: string, type: Type, signature?: string, isUnordered = false): Variable | undefined {
    const name = spell(type);
    const isKept = type.name === '[]' || (this.classes.has(name) && name !== 'Object');
    const makes = isKept ? { name: `v${this.steps.length}`, type, isUnordered } : undefined;
    return this.add({
      signature,
      makes,
      code: seeing(makes ? `${makes.name} = ${code}` : code, isUnordered),
    });
  }

  private add(step: Omit<Step, 'uses'>): Variable | undefined {
    const uses = this.variables.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(step.code));
    this.steps.push({ ...step, uses });
    if (REMOVING.test(/(\w+)\(/.exec(step.signature ?? '')?.[1] ?? '')) this.dropEntries();
    if (step.makes) this.variables.push(step.makes);
    return step.makes;
  }

  private dropEntries(): void {
    for (const it of this.variables) if (spell(it.type) === 'Map.Entry') it.isStale = true;
    this.variables = this.variables.filter(({ isStale }) => !isStale);
  }

  private isA({ type }: { type: Type }, wanted: string): boolean {
    return this.classes.get(spell(type))?.supertypes.some((name) => simpleName(name) === wanted) ?? false;
  }

  /** Whether it holds the sequence's elements, in an order that can be compared. */
  private isOrdinary({ type, isUnordered }: Variable): boolean {
    const held = spell(type) === 'Collector' ? type.args.slice(0, 1) : type.args;
    const fits = ({ name }: Type): boolean =>
      name === ELEMENT.name || (name === 'java.lang.CharSequence' && this.elements === 'strings');
    return !isUnordered && held.every(fits);
  }

  /** Enum constants hash by identity, and only they fit an EnumSet. */
  private suitsElements(code: string): boolean {
    if (this.elements === 'constants') return !/Hash|hash|[sS]tream|Recent/.test(code);
    return !/^Enum(Set|Map|\b)/.test(code) && (this.elements === 'colliding' || !code.includes('crowd'));
  }
}
