import { createHash } from 'node:crypto';
import { Dice } from '../generate/dice';
import { Builder } from './builder';
import { type Catalogue, type JdkClass, type Member, signatureOf, simpleName, spell } from './catalogue';
import type { Sequence, Variable } from './sequence';

/** A member that reads a little language has far more to get wrong than the others. */
const LANGUAGE_WEIGHT = 15;

const isOwn = (owner: JdkClass, { declaredIn }: Member): boolean =>
  declaredIn === owner.name || !/^java\.lang\.(Object|Throwable)$/.test(declaredIn);

const placeOf = (name: string): number => createHash('sha1').update(name).digest().readInt32BE();

/** Gives the sequence of a seed. It starts with a member whose signature matches, and goes on with what that led to. */
export function generator(catalogue: Catalogue, only: RegExp): (seed: string) => Sequence {
  const classes = new Map(catalogue.classes.map((it) => [simpleName(it.name), it]));
  const starts = catalogue.classes.flatMap((owner) =>
    owner.members
      .filter((member) => isOwn(owner, member) && only.test(signatureOf(owner.name, member)))
      .flatMap((member) => {
        const readsLanguage = member.parameters.some(({ name }) => /^(regex|format|pattern)$/.test(name));
        return Array.from({ length: readsLanguage ? LANGUAGE_WEIGHT : 1 }, (_, copy) => ({
          owner,
          member,
          place: placeOf(`${signatureOf(owner.name, member)} ${copy}`),
        }));
      }),
  );
  const stream = classes.get('Stream') as JdkClass;
  const collect = stream.members.find((it) => signatureOf('', it) === '.collect(Collector)') as Member;
  if (starts.length === 0) throw new Error(`No signature matches ${only}.`);

  return (seed) => {
    const dice = new Dice(seed);
    // The member is chosen by its own place and not by its index, so a new member changes few sequences.
    const draw = dice.below(2 ** 32);
    const distance = ({ place }: { place: number }): number => Math.imul(place ^ draw, 0x9e3779b1) >>> 0;
    const { owner, member } = starts.reduce((best, it) => (distance(it) < distance(best) ? it : best));
    const isEnum = /\.Enum(Set|Map)?$/.test(owner.name);
    const builder = new Builder(
      dice,
      classes,
      isEnum ? 'constants' : dice.pick(['integers', 'integers', 'strings', 'colliding'] as const),
    );
    const call = (type: JdkClass, chosen: Member, given?: Variable): void => {
      const receiver =
        chosen.kind === 'method' ? (given ?? builder.object(simpleName(type.name))) : undefined;
      if ((receiver || chosen.kind !== 'method') && builder.allows(type.name, chosen, receiver))
        builder.call(type.name, chosen, receiver);
    };
    call(owner, member);
    for (let left = dice.between(3, 14); left > 0; left--) {
      const { variables } = builder;
      builder.mayInterfere = left === 1;
      const receiver = dice.percent(35) ? variables.at(-1) : variables[dice.below(variables.length || 1)];
      const type = receiver && dice.percent(85) ? classes.get(spell(receiver.type)) : undefined;
      const methods =
        type?.members.filter((it) => it.kind === 'method' && (isOwn(type, it) || dice.percent(30))) ?? [];
      if (type?.name.endsWith('Collector')) call(stream, collect);
      else if (type && methods.length > 0 && (type === owner || !type.name.startsWith('java.lang.')))
        call(type, dice.pick(methods), receiver);
      else call(owner, dice.percent(40) ? member : dice.pick(owner.members));
    }
    return builder.steps;
  };
}
