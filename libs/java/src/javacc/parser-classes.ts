import type { EmbeddingContext } from '@jjlab/compiler';
import type { Production } from '@jjlab/grammar';
import { ClassTable } from '../model/class-table';
import type { JavaClass } from '../model/java-class';
import { Method } from '../model/members';
import type { Unit } from '../model/type-scope';
import type { CompilationUnit, MethodDeclaration, TypeDeclaration } from '../syntax/ast';
import type { Fragments } from './fragments';
import { GeneratedSources } from './generated-sources';

/** The classes of a grammar, put together as JavaCC would: the user's members, and its own. */
export class ParserClasses {
  readonly table: ClassTable;
  readonly generated: GeneratedSources;
  readonly parser: JavaClass;
  readonly tokenManager: JavaClass;
  readonly productions = new Map<Production, Method>();

  constructor(
    private readonly context: EmbeddingContext,
    private readonly fragments: Fragments,
  ) {
    const { grammar, parserName, syntax, jjtree } = context.checked;
    const own = grammar.parserCode && fragments.get('CompilationUnit', grammar.parserCode);
    this.generated = new GeneratedSources(context, own?.packageName ?? '');
    this.table = new ClassTable(
      (name) => this.generated.sourceOf(name),
      [own?.packageName ?? '', context.checked.options.NODE_PACKAGE],
    );
    const unit = this.table.addUserUnit(fragments.source, this.withTokenManager(own));
    for (const { source, syntax: file } of fragments.files) {
      // Files that JavaCC writes anew each time, and streams, which the runtime replaces unless the settings name one.
      const isReplaced = ({ name }: TypeDeclaration): boolean =>
        (!this.generated.hasOwnStream && /CharStream$|^(String|Stream)Provider$/.test(name)) ||
        [`${parserName}Constants`, `${parserName}TreeConstants`, `JJT${parserName}State`].includes(name);
      this.table.addUserUnit(source, { ...file, types: file.types.filter((it) => !isReplaced(it)) });
    }
    this.parser = this.complete(parserName, 'parser', 'ParserMembers', jjtree);
    this.tokenManager = this.complete(
      `${parserName}TokenManager`,
      'tokenManager',
      'TokenManagerMembers',
      false,
    );
    for (const production of syntax.productions.values())
      this.productions.set(production, this.addProduction(production, unit));
    for (const name of ['Token', 'ParseException', this.generated.lexicalError]) this.putOnRuntime(name);
  }

  /** A class that is always there, as the user's or as ours. */
  named(name: string): JavaClass {
    const found = this.table.findInProject(name);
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

  private complete(name: string, role: JavaClass['role'], template: string, hasTree: boolean): JavaClass {
    const { parserName } = this.context.checked;
    const type = this.named(name);
    type.role = role;
    type.addedSupertypes.push(this.named(`${parserName}Constants`).rawType);
    if (hasTree) type.addedSupertypes.push(this.named(`${parserName}TreeConstants`).rawType);
    const unit = this.table.generatedUnit(template, this.generated.template(template));
    const isWanted = (fieldName: string): boolean =>
      (fieldName !== 'jjtree' || hasTree) &&
      (fieldName !== 'parser' || this.context.checked.options.TOKEN_MANAGER_USES_PARSER);
    type.addMembers(
      unit.syntax.types[0].members.filter((it) => it.kind !== 'fields' || isWanted(it.variables[0].name)),
      unit,
    );
    return type;
  }

  private addProduction({ name, returnType, parameters }: Production, unit: Unit): Method {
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
    const method = new Method(this.parser, unit, declaration);
    method.productionName = name.text;
    this.parser.addMethod(method);
    return method;
  }

  /** The user's own version of a class that the runtime has too must extend that one, and share its fields. */
  private putOnRuntime(name: string): void {
    const own = this.table.findUserClass(name);
    const text = own && this.generated.sourceOf(name);
    if (!text) return;
    const table = new ClassTable(() => text);
    const ours = table.findInProject(name);
    own.jsBase = ours?.jsBase;
    for (const field of ours?.fields.values() ?? []) {
      const declared = own.findField(field.name);
      if (declared) declared.template = field.template;
    }
  }
}
