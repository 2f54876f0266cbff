import { resolveType } from '../model/type-scope';
import { commonSupertype, isSubtype, NULL } from '../model/types';
import type { Block, CatchParameter, Expression, Statement, StatementOf, Variable } from '../syntax/ast';
import type { Catch, Expr, Local, Site, Stmt } from '../tree/tree';
import { walkTree } from '../tree/walk';
import { store } from './assignments';
import { callMethod } from './calls';
import { libraryCall } from './conversions';
import { declareVariable } from './declarations';
import { readLocal } from './instances';
import { missingIfUnknown } from './missing';
import { binary } from './operators';
import type { Scope } from './scope';

/** A handler of syntax errors that calls into an unknown superclass is most likely skipping tokens there. */
function unknownRecoveryIn(scope: Scope, { types, body, site }: Catch): Stmt[] {
  let call: Expr | undefined;
  walkTree(
    body,
    (node) =>
      void (node.kind === 'missing' && node.form === 'inherited' && (call ??= { ...node, operands: [] })),
  );
  const syntaxError =
    call && body.at(-1)?.kind !== 'throw' && scope.table.findInProject('ParseException')?.rawType;
  if (!call || !syntaxError || !types.some(({ type }) => isSubtype(syntaxError, type))) return [];
  const course = 'It was taken to skip no tokens, so a syntax error may be hidden.';
  return [{ kind: 'require', value: call, subject: 'This handler', course, site }];
}

export function resolveCatch(
  scope: Scope,
  parameter: CatchParameter,
  statements: readonly Statement[],
): Catch {
  const types = parameter.types.map((it) => resolveType(it, scope));
  const local = {
    name: parameter.name,
    type: types.reduce((a, b) => commonSupertype(a, b, scope.table.object)),
  };
  const body = scope.with([local]).resolveAll(statements);
  const clause = {
    types: types.map((type) => ({ type, member: missingIfUnknown(type) })),
    local,
    body,
    site: scope.siteOf(parameter),
  };
  return { ...clause, body: [...unknownRecoveryIn(scope, clause), ...body] };
}

/** Runs `body` and closes the resource. If both throw, the exception of `close` is suppressed. */
function closing(scope: Scope, site: Site, resource: Local, body: Stmt[]): Stmt[] {
  const type = scope.table.jdk('java.lang.Throwable').rawType;
  const [primary, first, second] = [0, 1, 2].map((): Local => ({ name: '', type }));
  const evaluate = (value: Expr): Stmt => ({ kind: 'evaluate', value, site });
  const catching = (local: Local, handler: Stmt[]): Catch[] => [
    { types: [{ type }], local, body: handler, site },
  ];
  const unlessNull = (local: Local, whenTrue: Stmt[], whenFalse: Stmt[] = []): Stmt[] => {
    const test = binary(scope, site, '!=', readLocal(local), { kind: 'null', type: NULL });
    return [{ kind: 'if', test, whenTrue, whenFalse, testSite: site, site }];
  };
  const close = (): Stmt[] => [evaluate(callMethod(scope, site, readLocal(resource), 'close'))];
  const suppress = evaluate(
    libraryCall(type.class, 'addSuppressed', site, [readLocal(second)], readLocal(primary)),
  );
  const remember = evaluate(store(scope, site, { kind: 'local', local: primary, type }, readLocal(first)));
  const closeQuietly: Stmt[] = [{ kind: 'try', body: close(), catches: catching(second, [suppress]), site }];
  const catches = catching(first, [
    remember,
    { kind: 'throw', value: readLocal(first), isRethrow: true, site },
  ]);
  return [
    { kind: 'declare', local: primary, site },
    {
      kind: 'try',
      body,
      catches,
      finalizer: unlessNull(resource, unlessNull(primary, closeQuietly, close())),
      site,
    },
  ];
}

function withResources(
  outer: Scope,
  [resource, ...rest]: readonly (Variable | Expression)[],
  body: Block,
): Stmt[] {
  if (!resource) return outer.resolveBody(body);
  const scope = outer.nested();
  const site = scope.siteOf(resource);
  const opening = declareVariable(
    scope,
    'kind' in resource ? { ...site, name: '', initialiser: resource } : resource,
  );
  return [opening, ...closing(scope, site, opening.local, withResources(scope, rest, body))];
}

export function resolveTry(scope: Scope, node: StatementOf<'try'>): Stmt {
  const site = scope.siteOf(node);
  const body = withResources(scope, node.resources, node.body);
  const catches = node.catches.map((it) => resolveCatch(scope, it.parameter, it.body.statements));
  const finalizer = node.finalizer && scope.resolveBody(node.finalizer);
  return catches.length > 0 || finalizer
    ? { kind: 'try', body, catches, finalizer, site }
    : { kind: 'block', body, site };
}
