import type { Dispatch } from '../analyse/reach';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { matchIn } from '../model/overriding';
import { isSubtype, isUnknownType } from '../model/types';
import type { Routine } from '../tree/tree';
import { Context } from './context';
import { lowerExpression } from './expressions';
import * as js from './js';
import {
  arrow,
  assign,
  call,
  evaluate,
  give,
  id,
  type Js,
  type JsMember,
  type JsStatement,
  literal,
  member,
  THIS,
} from './js';
import type { JsModule } from './module';
import { lowerStatements } from './statements';

const LOWERER = { expression: lowerExpression, statements: lowerStatements };

export function contextOf(module: JsModule, routine: Routine): Context {
  return new Context(module, LOWERER, routine);
}

/** `$` gives the class. Its first call runs the initialisers, and if they fail, all later ones fail too. */
function initialising(context: Context, owner: JavaClass): JsStatement[] {
  const { module } = context;
  const self = module.classNamed(owner);
  const first = (module.input.reach.initialisationOf(owner) ?? []).map((it) =>
    evaluate(module.initialised(it)),
  );
  const body = [...first, ...context.body()];
  const thrown = context.freshName();
  const failing = [
    evaluate(assign(member(self, '$'), arrow([], module.operation('useUninitialised', self)))),
    js.raise(module.operation('failedToInitialise', thrown)),
  ];
  return [
    evaluate(assign(member(self, '$'), arrow([], self))),
    js.attempt(body, { thrown, body: failing }),
    give(self),
  ];
}

export function lowerMethod(module: JsModule, method: Method, routine: Routine): JsMember {
  const { owner, isStatic, isConstructor } = method;
  const context = contextOf(module, routine);
  const name = module.input.names.of(method);
  if (isStatic) context.initialisedClass = owner;
  if (method === owner.staticInitialiser) return js.method(name, [], initialising(context, owner), true);
  if (isConstructor) context.result = THIS;
  const parameters = routine.parameters.map((it) => context.nameOf(it));
  // As in Java, a call initialises the class once its arguments have been evaluated.
  const first =
    isStatic && module.input.reach.initialisationOf(owner) ? [evaluate(module.initialised(owner))] : [];
  return js.method(
    name,
    parameters,
    [...first, ...context.body(), ...(isConstructor ? [give(THIS)] : [])],
    isStatic,
  );
}

export function lowerLazyField(module: JsModule, field: Field, routine: Routine): JsStatement {
  const name = literal(module.input.names.of(field));
  return evaluate(
    module.support(
      'lazy',
      module.classNamed(field.owner),
      name,
      arrow([], contextOf(module, routine).body()),
    ),
  );
}

function ownMethodOf(module: JsModule, method: Method): Js {
  return member(
    member(member(module.classNamed(method.owner), 'prototype'), module.input.names.of(method)),
    'call',
  );
}

/** A method that a class needs so that a dispatch holds. `make` is called only for the first of that holder and name. */
export interface Link {
  holder: JavaClass;
  name: string;
  make(): JsMember;
}

export function linksOf(module: JsModule, { type, method, implementation }: Dispatch): Link[] {
  const { names } = module.input;
  const { owner } = implementation;
  const [called, actual] = [names.of(method), names.of(implementation)];
  const parameters = method.parameters.map((_, i) => id(`a${i}`));
  const links: Link[] = [];
  // A class takes the first default method that it is offered. Where there are rivals, it must be told the right one.
  const isRival = (it: Method): boolean =>
    it !== implementation && !it.isAbstract && matchIn(type, it, implementation);
  const isDefault = owner.isInterface && owner !== type && !implementation.isAbstract;
  const hasRivals = isDefault && [...type.ancestors].some((it) => it.methods.get(method.name)?.some(isRival));
  if (hasRivals) {
    const make = (): JsMember =>
      js.method(actual, parameters, [give(call(ownMethodOf(module, implementation), THIS, ...parameters))]);
    links.push({ holder: type, name: actual, make });
  }
  if (called === actual) return links;
  // A bridge leads to an implementation of another name, and casts what that one takes at a narrower type.
  const holder = owner.ancestors.has(method.owner) && !hasRivals ? owner : type;
  const make = (): JsMember => {
    const args = implementation.parameterTypes.map((wanted, i) =>
      isSubtype(method.parameterTypes[i], wanted) || isUnknownType(wanted)
        ? parameters[i]
        : module.operation('cast', parameters[i], module.typeNamed(wanted)),
    );
    return js.method(called, parameters, [
      give(
        holder.isForeign
          ? call(ownMethodOf(module, implementation), THIS, ...args)
          : call(member(THIS, actual), ...args),
      ),
    ]);
  };
  return [...links, { holder, name: called, make }];
}
