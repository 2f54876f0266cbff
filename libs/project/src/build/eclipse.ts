import type { FileTree } from '../find/file-tree';
import { join, parentOf } from '../find/paths';
import { propertiesIn } from './ant';
import type { Build, Root } from './build';
import { readXml, select } from './xml';

export async function readEclipse(tree: FileTree, folder: string): Promise<Build | undefined> {
  const file = `${folder}/.classpath`;
  if (!(await tree.entryAt(file))) return undefined;
  const sources: Root[] = [];
  const projects = new Set([folder]);
  for (const project of projects) {
    const statedIn = `${project}/.classpath`;
    const reason = project === folder ? 'a source folder of the project' : 'a project that it depends on';
    for (const { attributes } of select(await readXml(tree, statedIn), 'classpathentry')) {
      const { kind, path = '' } = attributes;
      // A path that begins with a slash names another project of the workspace.
      if (kind === 'src' && /^\/[^/]+$/.test(path)) projects.add(join(parentOf(folder), `.${path}`));
      else if (kind === 'src') sources.push({ path: join(project, `./${path}`), reason, statedIn });
    }
  }
  const preferences = await tree.textIfThere(`${folder}/.settings/org.eclipse.core.resources.prefs`);
  const encoding = new Map(propertiesIn(preferences)).get('encoding/<project>');
  return {
    tool: 'Eclipse',
    file,
    top: folder,
    sources,
    resources: [],
    encoding,
    generationOf: () => undefined,
  };
}
