// jjlab's jobs, done as an application would: with a parser from `jjlab generate --format js`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const load = ({ folder, name }) => import(pathToFileURL(join(folder, `${name}.js`)).href);

function countValues(node) {
  let count = node.name === 'Value' ? 1 : 0;
  for (const child of node.children) if (child.children) count += countValues(child);
  return count;
}

/** @type {import('./worker.mjs').Jobs} */
export const jobs = {
  async tokenise(setup) {
    const TokenManager = (await load(setup))[`${setup.name}TokenManager`];
    const run = (text) => {
      const manager = new TokenManager(text);
      let count = 0;
      while (manager.getNextToken().kind !== 0) count++;
      return count;
    };
    return { run, count: (count) => count };
  },
  async recognise(setup) {
    const Parser = (await load(setup))[setup.name];
    return { run: (text) => new Parser(text)[setup.start]() };
  },
  async tree(setup) {
    return { run: (await load(setup)).parseTree, count: countValues };
  },
};
