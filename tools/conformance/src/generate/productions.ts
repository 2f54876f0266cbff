import type { Dice } from './dice';
import { condition, handlers, javacodeBody, LOCALS, statement } from './java';
import {
  action,
  choice,
  EOF,
  type Expansion,
  list,
  literal,
  type Lookahead,
  type Production,
  type Sequence,
  sequence,
  terminal,
} from './model';
import type { Tokens } from './tokens';

/** Each number is a chance in percent. */
export interface Style {
  size: number;
  lookaheads: number;
  /** Of a lookahead: that it has a condition. Of a condition: that it has an effect. */
  conditions: number;
  impurity: number;
  /** That alternatives start alike, so that a scan has to go far. */
  commonStarts: number;
  /** Each production can hold another, or itself, in parentheses. */
  nests: boolean;
  /** What JavaCC warns of, or what is legal but seldom meant. */
  oddities: number;
  java: number;
  nodes: number;
  defaultVoid: boolean;
}

interface Place {
  depth: number;
  /** A token has been read, so that a call of any production is no left recursion. */
  afterToken: boolean;
  /** The production can do without this part, so that recursion here can end. */
  optional: boolean;
  inLoop: boolean;
  inScan: boolean;
}

/** A `solid` expansion needs a token. Productions are numbered, and a call of a later one is always safe. */
export class ProductionMaker {
  private readonly heads: (Production & { solid: boolean })[];
  private current = 0;

  constructor(
    private readonly dice: Dice,
    private readonly tokens: Tokens,
    private readonly style: Style,
  ) {
    this.heads = dice.several(2, style.size, (index) => {
      const isCode = index > 1 && dice.percent(style.java / 3);
      const returns = !isCode && dice.percent(style.java) ? 'int' : 'void';
      return {
        name: index === 0 ? 'Start' : `P${index}`,
        returns,
        parameters: index > 0 && dice.percent(style.java) ? 'int p' : '',
        ...(dice.percent(style.nodes * 2) && {
          annotation: dice.percent(35) ? 'void' : this.annotation(false),
        }),
        ...(isCode && { code: javacodeBody(dice), throws: dice.percent(50) }),
        body: null,
        solid: isCode || dice.percent(80),
      };
    });
  }

  make(): Production[] {
    const { dice, style } = this;
    return this.heads.map(({ solid, ...head }, index): Production => {
      if (head.code) return head;
      this.current = index;
      const place = { depth: 2, afterToken: false, optional: false, inLoop: false, inScan: false };
      const main =
        index === 0
          ? this.start(place)
          : style.nests || dice.percent(65)
            ? this.choice(place, solid)
            : this.sequence(place, solid);
      const ending = [
        ...(index === 0 && dice.percent(92) ? [EOF] : []),
        ...(head.returns === 'int' ? [action(dice.percent(95) ? 'return v;' : 'if (flag) return v;')] : []),
      ];
      const locals = [
        ...LOCALS,
        ...(head.parameters ? ['v = p;'] : []),
        ...(dice.percent(style.java / 2) ? [`say("${head.name}");`] : []),
      ];
      return {
        ...head,
        ...(style.java > 0 && { code: locals }),
        body: ending.length > 0 ? sequence(main, ...ending) : main,
      };
    });
  }

  private start(place: Place): Expansion {
    const { dice, style } = this;
    const first = this.call(1, place);
    const inner = { ...place, depth: 1 };
    // No scan reaches this condition, so it can see a local.
    const guarded: Sequence = { ...sequence(this.terminal(place)), lookahead: { condition: 'v % 2 == 1' } };
    const last: Expansion[] = dice.percent(style.java / 2)
      ? [{ type: 'repetition', operator: '[]', body: guarded }]
      : [];
    return dice.oneOf<Expansion>(
      [3, () => sequence(first, ...last)],
      [
        3,
        () => ({
          type: 'repetition',
          operator: dice.pick(['*', '+'] as const),
          body: sequence(this.terminal(place), first),
        }),
      ],
      [3, () => sequence(this.unit(inner, false), first, this.unit(inner, false), ...last)],
    );
  }

  private sequence(place: Place, solid: boolean, first?: Expansion): Sequence {
    const { dice, style } = this;
    const length = dice.pick([1, 1, 2, 2, 2, 3, 3, 4]);
    const anchor = first || dice.percent(75) ? 0 : dice.below(length);
    const parts: Expansion[] = [];
    for (let index = 0; index < length; index++) {
      const here = { ...place, afterToken: place.afterToken || (solid && index > anchor) };
      if (dice.percent(style.java / 6)) parts.push(this.action(place));
      parts.push(index === 0 && first ? first : this.unit(here, solid && index === anchor));
    }
    if (dice.percent(style.java / 2)) parts.push(this.action(place));
    return sequence(...parts);
  }

  private choice(place: Place, solid: boolean): Expansion {
    const { dice, style } = this;
    const starts = dice.shuffled(this.tokens.terminals);
    const parts = dice.several(2, place.depth === 2 ? 4 : 3, (index): Sequence => {
      const here = { ...place, optional: place.optional || index > 0 };
      const mustNest = style.nests && place.depth === 2 && index === 1;
      if (mustNest || (index > 0 && dice.percent(style.commonStarts / 2)))
        return sequence(...this.nesting(here));
      return this.sequence(
        here,
        true,
        dice.percent(60) && starts[index] ? terminal(starts[index]) : undefined,
      );
    });
    const alternatives = dice.shuffled(parts).flatMap((part) => {
      if (!dice.percent(style.commonStarts)) return [this.guarded(part, place, style.lookaheads)];
      // The longer of two that start alike comes first, with a lookahead that may or may not tell them apart.
      const longer = sequence(...structuredClone(part.parts), this.terminal(place));
      const decisive = { ...longer, parts: [...longer.parts] };
      if (dice.percent(40))
        longer.parts.push(this.unit({ ...place, depth: 0, afterToken: true, optional: true }, false));
      return [
        { ...longer, lookahead: this.withCondition({ scanned: bare(decisive) }) },
        this.guarded(part, place, style.lookaheads / 3),
      ];
    });
    if (!solid)
      alternatives.splice(
        dice.percent(style.oddities * 3) ? dice.below(alternatives.length) : Infinity,
        0,
        sequence(action()),
      );
    return choice(...alternatives);
  }

  private nesting(place: Place): Expansion[] {
    const index = this.dice.between(1, Math.max(1, this.current));
    return [terminal(literal('(')), this.call(index, place), terminal(literal(')'))];
  }

  private unit(place: Place, solid: boolean): Expansion {
    const { dice, style, heads } = this;
    const inner = { ...place, depth: place.depth - 1 };
    const deep = place.depth > 0 ? 1 : 0;
    const anyOrder = (place.afterToken && place.optional) || place.inScan;
    const callable = heads.flatMap((it, index) =>
      index > (anyOrder ? 0 : this.current) && (it.solid || !solid) ? [index] : [],
    );
    const unit = dice.oneOf<Expansion>(
      [100, () => this.terminal(place)],
      [callable.length > 0 ? 60 : 0, () => this.call(dice.pick(callable), place)],
      [deep * 25, () => this.choice(inner, solid || dice.percent(80))],
      [deep * (solid ? 10 : 60), () => this.repetition(inner, solid)],
      [deep * 3, () => this.sequence(inner, solid)],
      [deep * Math.ceil(style.oddities / 2), () => this.guarded(this.sequence(inner, solid), place, 100)],
      [place.inScan ? 0 : deep * Math.floor(style.java / 3), () => this.attempt(inner)],
    );
    return !place.inScan && dice.percent(style.nodes)
      ? { type: 'node', body: unit, node: this.annotation(true) }
      : unit;
  }

  private attempt(place: Place): Expansion {
    const body = this.sequence(place, true);
    // jjlab's failure to take a node from JJTree's empty stack is no exception that Java code can catch.
    const caught = handlers(this.dice).filter(
      (it) => this.style.nodes === 0 || !it.includes('RuntimeException'),
    );
    // Java lets no catch stand where nothing throws.
    if (!canFail(body)) body.parts.push(this.terminal(place));
    return { type: 'try', body, handlers: caught };
  }

  private repetition(place: Place, solid: boolean): Expansion {
    const { dice, style } = this;
    const operator = solid ? '+' : dice.pick(['[]', '[]', '?', '*', '*', '+'] as const);
    const inner = {
      ...place,
      optional: place.optional || operator !== '+',
      inLoop: place.inLoop || '*+'.includes(operator),
    };
    const body = dice.percent(25)
      ? this.choice(inner, true)
      : this.guarded(this.sequence(inner, true), place, style.lookaheads);
    return { type: 'repetition', operator, body };
  }

  private guarded(body: Sequence, place: Place, chance: number): Sequence {
    const { dice, style } = this;
    if (!dice.percent(place.inScan ? chance / 3 : chance)) return body;
    const scanned = (): Expansion =>
      dice.oneOf<Expansion>(
        [5, () => bare(sequence(...body.parts.slice(0, dice.between(1, body.parts.length))))],
        [3, () => bare(body)],
        [
          2,
          () =>
            this.sequence(
              { ...place, depth: Math.min(place.depth, 1), inScan: true },
              !dice.percent(style.oddities),
            ),
        ],
      );
    const lookahead = dice.oneOf<Lookahead>(
      [30, () => this.withCondition({ amount: dice.pick([1, 2, 2, 2, 3, 3, 4, 7, 2147483647]) })],
      [35, () => this.withCondition({ scanned: scanned() })],
      [15, () => this.withCondition({ amount: dice.between(1, 4), scanned: scanned() })],
      [Math.ceil(style.conditions / 3), () => ({ condition: this.condition() })],
      [Math.ceil(style.oddities / 2), () => this.withCondition({ amount: 0 })],
    );
    return { ...body, lookahead };
  }

  private withCondition(lookahead: Lookahead): Lookahead {
    return this.dice.percent(this.style.conditions)
      ? { ...lookahead, condition: this.condition() }
      : lookahead;
  }

  private condition(): string {
    return condition(this.dice, this.tokens.kinds, this.style.impurity);
  }

  private terminal({ inScan }: Place): Expansion {
    const { dice, style } = this;
    if (dice.percent(style.oddities / 5)) return dice.percent(50) ? EOF : terminal(list('09'));
    return {
      type: 'terminal',
      regex: dice.pick(this.tokens.terminals),
      ...(!inScan && dice.percent(style.java) && { target: 't' }),
    };
  }

  private call(index: number, { inScan }: Place): Expansion {
    const { name, parameters, returns } = this.heads[index];
    const args = parameters ? this.dice.pick(['v', 'v + 1', 'count++', '7']) : '';
    return {
      type: 'call',
      name,
      args,
      ...(returns === 'int' && !inScan && this.dice.percent(70) && { target: 'v' }),
    };
  }

  private action({ inLoop }: Place): Expansion {
    const { dice, style } = this;
    const { returns, annotation } = this.heads[this.current];
    const jjtree = style.nodes > 0;
    const inNode = jjtree && (annotation ? annotation !== 'void' : !style.defaultVoid);
    const place = { returns: returns === 'int', inLoop, inNode, jjtree, states: this.tokens.states };
    return action(...dice.several(1, 2, () => statement(dice, place)));
  }

  private annotation(onUnit: boolean): string {
    const { dice, style } = this;
    const counted = dice.pick(['0', '1', '1', '2', 'jjtree.nodeArity()']);
    const conditional = dice.pick([
      '>0',
      '>1',
      '>1',
      'flag',
      'count % 2 == 0',
      'jjtree.nodeArity() != 1',
      'true',
    ]);
    if (onUnit && dice.percent(style.oddities / 2)) return 'void';
    return `N${dice.below(4)}${dice.oneOf([6, () => ''], [1, () => `(${counted})`], [4, () => `(${conditional})`])}`;
  }
}

function canFail(expansion: Expansion): boolean {
  if (expansion.type === 'try' || expansion.type === 'action') return false;
  return 'parts' in expansion
    ? expansion.parts.some(canFail)
    : 'body' in expansion
      ? canFail(expansion.body)
      : true;
}

/** A copy for a LOOKAHEAD, without what only the parse has use for. */
function bare(expansion: Expansion): Expansion {
  if (expansion.type === 'node' || expansion.type === 'try') return bare(expansion.body);
  if (expansion.type === 'repetition') return { ...expansion, body: bare(expansion.body) };
  if ('parts' in expansion) {
    const parts = expansion.parts.filter(({ type }) => type !== 'action');
    return { ...structuredClone(expansion), parts: parts.length > 0 ? parts.map(bare) : [action()] };
  }
  return 'target' in expansion ? { ...expansion, target: undefined } : expansion;
}
