import type { FileTree } from '../find/file-tree';
import { join, parentOf } from '../find/paths';
import { expand } from './build';
import { type Element, readXml, select, textAt } from './xml';

/** One run of a plugin. */
export interface Execution {
  artifact: string;
  version?: string;
  goals: string[];
  /** Its parameters. Of several with one name the first holds. */
  configuration: Element[];
  dependencies: Element[];
}

const LONGEST_LINEAGE = 10;

/** A pom.xml with what it inherits from those of its parents that are on disk. */
export class Pom {
  readonly folder: string;
  /** The projects and their profiles that are active by default, the strongest first. */
  readonly levels: Element[];

  private constructor(
    readonly file: string,
    readonly project: Element,
    readonly parent?: Pom,
  ) {
    this.folder = parentOf(file);
    const profiles = select(project, 'profiles/profile');
    const active = profiles.filter((it) => textAt(it, 'activation/activeByDefault') === 'true');
    this.levels = [...active, project, ...(parent?.levels ?? [])];
  }

  static async read(tree: FileTree, file: string, depth = 0): Promise<Pom | undefined> {
    const project = await readXml(tree, file);
    if (!project) return undefined;
    const wanted = textAt(project, 'parent/artifactId');
    const place = textAt(project, 'parent/relativePath') ?? '..';
    if (!wanted || !place || depth === LONGEST_LINEAGE) return new Pom(file, project);
    const parentFile = join(parentOf(file), place.endsWith('.xml') ? place : `${place}/pom.xml`);
    const parent = await Pom.read(tree, parentFile, depth + 1);
    return new Pom(file, project, parent?.artifact === wanted ? parent : undefined);
  }

  get artifact(): string | undefined {
    return textAt(this.project, 'artifactId');
  }

  get group(): string | undefined {
    return textAt(this.project, 'groupId') ?? textAt(this.project, 'parent/groupId');
  }

  property(name: string): string | undefined {
    return this.value(`\${${name}}`);
  }

  /** With its properties filled in. Nothing if one of them is unknown. */
  value(text: string | undefined): string | undefined {
    return text && expand(text, (name) => this.rawProperty(name));
  }

  path(text: string | undefined): string | undefined {
    const value = this.value(text);
    return value && join(this.folder, value);
  }

  /** A plugin without executions gives one without goals, since it can be run by hand. */
  executionsOf(isWanted: (artifact: string) => boolean): Execution[] {
    const used = select(this.levels, 'build/plugins/plugin');
    const all = [...used, ...select(this.levels, 'build/pluginManagement/plugins/plugin')];
    const artifacts = new Set(used.map((it) => textAt(it, 'artifactId') ?? '').filter(isWanted));
    return [...artifacts].flatMap((artifact) => {
      const plugins = all.filter((it) => textAt(it, 'artifactId') === artifact);
      const executions = select(plugins, 'executions/execution');
      const idOf = (execution: Element): string => textAt(execution, 'id') ?? 'default';
      return [...new Set(executions.length > 0 ? executions.map(idOf) : [''])].map((id) => {
        const parts = executions.filter((it) => idOf(it) === id);
        return {
          artifact,
          version: this.value(textAt(plugins, 'version')),
          goals: select(parts, 'goals/goal').map((it) => it.text),
          configuration: select([...parts, ...plugins], 'configuration/*'),
          dependencies: select(plugins, 'dependencies/dependency'),
        };
      });
    });
  }

  private rawProperty(name: string): string | undefined {
    const stated = select(this.levels, 'properties/*').find((it) => it.name === name);
    if (stated) return stated.text;
    switch (name.replace(/^(project|pom)\./, '')) {
      case 'basedir':
        return this.folder;
      case 'parent.basedir':
        return this.parent?.folder;
      case 'groupId':
      case 'parent.groupId':
        return this.group;
      case 'artifactId':
        return this.artifact;
      case 'build.directory':
        return textAt(this.levels, 'build/directory') ?? `${this.folder}/target`;
      case 'build.sourceDirectory':
        return textAt(this.levels, 'build/sourceDirectory') ?? `${this.folder}/src/main/java`;
      case 'build.testSourceDirectory':
        return textAt(this.levels, 'build/testSourceDirectory') ?? `${this.folder}/src/test/java`;
      default:
        return undefined;
    }
  }
}
