// A link is `v1.<base64url of deflated JSON>`. People keep links, so version 1 must open for ever.
import { Decompress, deflateSync } from 'fflate';
import { fit, projectSchema } from '@jjlab/model/schemas';
import { type Project, sharedPartOf } from '@jjlab/model';

const MAX_INFLATED_MEGABYTES = 32;
/** Deflate expands about a thousandfold at most, so one step overshoots the limit by a few megabytes at most. */
const INFLATE_STEP = 4096;
const DAMAGED = 'This link is damaged or incomplete. It may have been cut short when it was copied.';

/** Its message is ready to be shown to the person who opened the link. */
export class LinkError extends Error {
  override name = 'LinkError';
}

/** The fragment of a playground address, without the `#`. */
export function encodeLink(project: Project): string {
  // JSON.stringify escapes lone surrogates, which UTF-8 could not carry.
  const json = JSON.stringify(sharedPartOf(project));
  return `v1.${toBase64Url(deflateSync(new TextEncoder().encode(json)))}`;
}

/** Takes a fragment with or without its `#`, and throws `LinkError` if it holds no project. */
export function decodeLink(fragment: string): Project {
  const [, version, payload] = /^#?v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new LinkError('This is not a jjlab link: those begin with "#v1.".');
  if (version !== '1') {
    throw new LinkError(`This link has format version ${version}, and needs a newer jjlab to open it.`);
  }
  const project = fit(projectSchema, unpack(payload));
  if ('data' in project) return project.data;
  throw new LinkError(
    `This link holds something that this version of jjlab cannot open (${project.message}).`,
  );
}

function unpack(payload: string): unknown {
  try {
    return JSON.parse(inflateText(fromBase64Url(payload)));
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError(DAMAGED, { cause });
  }
}

function inflateText(packed: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const stream = new Decompress((chunk, last) => {
    size += chunk.length;
    if (size > MAX_INFLATED_MEGABYTES * 2 ** 20) {
      throw new LinkError(`This link unpacks to more than ${MAX_INFLATED_MEGABYTES} MB, too much to open.`);
    }
    text += decoder.decode(chunk, { stream: !last });
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP) {
    stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  }
  return text;
}

function toBase64Url(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (char) => char.charCodeAt(0));
}
