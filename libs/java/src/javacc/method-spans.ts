import type { MethodSpan } from '@jjlab/compiler';
import type { Span } from '@jjlab/grammar';
import { binaryNameOf } from '../model/binary-name';
import type { JavaClass } from '../model/java-class';
import type { Program } from './program';

function spanOf(owner: JavaClass, name: string, { start, end }: Span, base = 0): MethodSpan {
  return { className: binaryNameOf(owner), name, start: base + start, end: base + Math.max(end, start + 1) };
}

export function grammarSpansOf(
  { classes, fragments }: Program,
  lexicalActions: Iterable<Span>,
): MethodSpan[] {
  const { base } = fragments.source;
  return [
    ...[...classes.productions.keys()].map((it) => spanOf(classes.parser, it.name.text, it, base)),
    ...[...lexicalActions].map((it) => spanOf(classes.tokenManager, 'TokenLexicalActions', it, base)),
  ];
}

/** The user's methods that are reached, under the names that a JVM's stack trace gives them. */
export function methodSpansOf({ reach, resolver }: Program): MethodSpan[] {
  return reach.members.flatMap((it) => {
    const {
      owner,
      unit: {
        source: { base },
      },
    } = it;
    if (base === undefined || !('parameters' in it)) return [];
    if (it === owner.staticInitialiser || it === owner.instanceInitialiser)
      return resolver
        .routineOf(it)
        .body.map(({ site }) => spanOf(owner, it.isStatic ? '<clinit>' : '<init>', site, base));
    return spanOf(
      owner,
      it.isConstructor ? '<init>' : it.name,
      { start: it.declaration.start, end: it.body?.end ?? 0 },
      base,
    );
  });
}
