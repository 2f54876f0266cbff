import type { EmbeddingContext } from '@jjlab/compiler';
import type { Production } from '@jjlab/grammar';
import type { ClassTable } from '../model/class-table';
import { JavaClass } from '../model/java-class';
import { Method } from '../model/members';
import type { Unit } from '../model/type-scope';
import type { CompilationUnit, MethodDeclaration, TypeDeclaration } from '../syntax/ast';
import type { Member } from './companions';
import type { Fragments } from './fragments';
import { GeneratedSources } from './generated-sources';
import { isOverruled } from './stream-classes';

/** Whether two declarations surely are of one method. */
function isTwin(a: MethodDeclaration, b: MethodDeclaration): boolean {
  const keyOf = ({ name, result, parameters = [] }: MethodDeclaration): string =>
    [
      result ? name : '',
      ...parameters.map(({ type }) => (type?.kind === 'named' ? type.names.at(-1) : '?')),
    ].join();
  return keyOf(a) === keyOf(b) && !keyOf(a).includes('?');
}

/** The classes of a grammar, put together as JavaCC would: the user's members, and its own. */
export class ParserClasses {
  readonly generated: GeneratedSources;
  readonly parser: JavaClass;
  readonly tokenManager: JavaClass;
  readonly productions = new Map<Production, Method>();
  private readonly context: EmbeddingContext;
  private readonly fragments: Fragments;
  private readonly unit: Unit;

  /** Call `complete` once the table has all the program's classes. */
  constructor(
    { context, fragments, jsName }: Member,
    readonly table: ClassTable,
  ) {
    [this.context, this.fragments] = [context, fragments];
    const { grammar, parserName } = context.checked;
    const own = grammar.parserCode && fragments.get('CompilationUnit', grammar.parserCode);
    this.generated = new GeneratedSources(context, table, own?.packageName ?? '', jsName);
    table.homes.push(this.generated);
    this.unit = table.addUserUnit(fragments.source, this.withTokenManager(own));
    const cast = (suffix: string, role: JavaClass['role']): JavaClass =>
      Object.assign(this.named(parserName + suffix), {
        role,
        roleName: jsName + suffix,
        isShared: this.generated.isShared,
      });
    this.parser = cast('', 'parser');
    this.tokenManager = cast('TokenManager', 'tokenManager');
  }

  /** Whether a user's class is passed over: JavaCC writes it anew each time, or the settings replace it. */
  replaces(packageName: string, name: string): boolean {
    const { parserName } = this.context.checked;
    return (
      (packageName === '' || this.generated.packages.includes(packageName)) &&
      (isOverruled(this.context, name) ||
        [`${parserName}Constants`, `${parserName}TreeConstants`, `JJT${parserName}State`].includes(name))
    );
  }

  complete(): void {
    const { parserName, syntax, jjtree } = this.context.checked;
    for (const type of [this.parser, this.tokenManager])
      type.addedSupertypes.push(this.named(`${parserName}Constants`).rawType);
    if (jjtree) this.parser.addedSupertypes.push(this.named(`${parserName}TreeConstants`).rawType);
    this.addMembers(this.parser, 'ParserMembers');
    this.addMembers(this.tokenManager, 'TokenManagerMembers');
    for (const production of syntax.productions.values())
      this.productions.set(production, this.addProduction(production));
  }

  /** The user's own versions of classes that the runtime has too must extend those, and share their fields. */
  putOnRuntime(): void {
    for (const name of ['Token', 'ParseException', this.generated.lexicalError]) {
      const own = this.table.findUserClass(name, this.generated);
      const text = own && this.generated.sourceOf(name);
      if (!text) continue;
      const unit = this.table.generatedUnit(name, text);
      const ours = new JavaClass(unit.syntax.types[0], { scope: unit });
      own.jsBase = ours.jsBase;
      for (const field of ours.fields.values()) {
        const declared = own.findField(field.name);
        if (declared) declared.template = field.template;
      }
    }
  }

  /** A class that is always there, as the user's or as ours. */
  named(name: string): JavaClass {
    const found = this.table.findInProject(name, this.generated);
    if (!found) throw new Error(`There is no class ${name}`);
    return found;
  }

  methodOf(production: Production | undefined): Method {
    const method = production && this.productions.get(production);
    if (!method) throw new Error('A checked grammar has a method for each production');
    return method;
  }

  /** TOKEN_MGR_DECLS become a class in the grammar's unit, since they share its imports. */
  private withTokenManager(own: CompilationUnit | undefined): CompilationUnit {
    const { grammar, parserName, options } = this.context.checked;
    const place = { start: grammar.tokenManagerCode?.start ?? 0, end: grammar.tokenManagerCode?.start ?? 0 };
    const declare = (name: string): TypeDeclaration => ({
      ...{ kind: 'type', form: 'class', name, modifiers: { keywords: [], annotations: [] }, ...place },
      ...{ typeParameters: [], interfaces: [], constants: [], components: [], members: [] },
    });
    const tokenManager = declare(`${parserName}TokenManager`);
    if (grammar.tokenManagerCode)
      tokenManager.members = this.fragments.get('MembersFragment', grammar.tokenManagerCode);
    if (options.TOKEN_MANAGER_SUPER_CLASS)
      tokenManager.superclass = {
        kind: 'named',
        names: options.TOKEN_MANAGER_SUPER_CLASS.split('.'),
        ...place,
      };
    // The parser's class comes last, for a grammar that declares it only inside another.
    return {
      packageName: '',
      imports: [],
      ...own,
      types: [tokenManager, ...(own?.types ?? []), declare(parserName)],
    };
  }

  private addMembers(type: JavaClass, template: string): void {
    const unit = this.table.generatedUnit(template, this.generated.membersOf(template));
    const declared = type.declaration.members.filter((it) => it.kind === 'method');
    type.addMembers(
      unit.syntax.types[0].members.filter(
        (it) => it.kind !== 'method' || !declared.some((own) => isTwin(own, it)),
      ),
      unit,
    );
  }

  private addProduction({ name, returnType, parameters }: Production): Method {
    const declaration: MethodDeclaration = {
      kind: 'method',
      modifiers: { keywords: [], annotations: [] },
      typeParameters: [],
      result: this.fragments.get('TypeFragment', returnType),
      parameters: this.fragments.get('ParametersFragment', parameters),
      name: name.text,
      start: name.start,
      end: name.end,
    };
    const method = new Method(this.parser, this.unit, declaration);
    method.productionName = name.text;
    this.parser.addMethod(method);
    return method;
  }
}
