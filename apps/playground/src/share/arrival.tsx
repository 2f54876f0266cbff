// The server sends /s/<id> on to ?s=<id>, where the page fetches the project before it opens.
import type { Project } from '@jjlab/model';
import type { Root } from 'react-dom/client';
import { Refusal } from './refusal';
import { readShortLink, type ServerError } from './server';
import './share.css';

/** Gives the project of the short link in the address, if there is one. It waits for as long as that cannot be read. */
export async function followShortLink(root: Root): Promise<Project | undefined> {
  const id = new URLSearchParams(location.search).get('s');
  if (!id) return undefined;
  for (let attempt = 0; ; attempt++) {
    try {
      const project = await readShortLink(id);
      history.replaceState(null, '', location.pathname);
      return project;
    } catch (error) {
      await new Promise<void>((retry) =>
        root.render(
          <main className="share arrival">
            <h1>The link could not be opened</h1>
            <Refusal key={attempt} error={error as ServerError} onRetry={retry} />
            <a href="./">Open the playground without it</a>
          </main>,
        ),
      );
    }
  }
}
