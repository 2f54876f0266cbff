// The API of the jjlab server that serves this page, if one does.
import { sharedPartOf } from '@jjlab/model';
import { describeMisfits, type Project, projectSchema } from '@jjlab/model/schemas';
import { remember, storageOf } from '../state/storage';

const PATIENCE_MILLISECONDS = 30_000;
/** One origin can host several servers. */
const TOKEN_KEY = `jjlab.token ${new URL('./', location.href).pathname}`;

let token = storageOf('localStorage')?.getItem(TOKEN_KEY) ?? undefined;

/** Its message is ready to be shown. */
export class ServerError extends Error {
  override name = 'ServerError';

  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

export function keepToken(given: string): void {
  token = given;
  remember('localStorage', TOKEN_KEY, given);
}

async function ask(path: string, body?: Project): Promise<Record<string, unknown>> {
  const response = await fetch(`api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      ...(body && { 'Content-Type': 'application/json' }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
  }).catch(() => {
    throw new ServerError('The server could not be reached.');
  });
  // A static host or a proxy may answer with a page.
  const answer = (await response.json().catch(() => null)) as Record<string, unknown> | null;
  const { ok, status } = response;
  if (ok && answer) return answer;
  if (status === 401)
    throw new ServerError(token ? 'The token is wrong.' : 'This server needs its token.', status);
  const { detail = `The server gave no answer that jjlab knows (status ${status}).` } = answer ?? {};
  throw new ServerError(String(detail), status);
}

export function hasServer(): Promise<boolean> {
  return ask('info').then(
    ({ name }) => name === 'jjlab',
    // A server that is only busy with this client is there all the same.
    (error: ServerError) => error.status === 429,
  );
}

export async function createShortLink(project: Project): Promise<string> {
  const { id } = await ask('links', sharedPartOf(project));
  // Behind a proxy that it was not told of, the server does not know its own address, but this page does.
  return new URL(`s/${String(id)}`, location.href).href;
}

export async function readShortLink(id: string): Promise<Project> {
  const { data, error } = projectSchema.safeParse(await ask(`links/${encodeURIComponent(id)}`));
  if (!error) return data;
  throw new ServerError(
    `It holds something that this version of jjlab cannot open (${describeMisfits(error)[0].message}).`,
  );
}
