// Runs inside the realm, beside the grammar's code. Only strings and the realm's own functions cross its border.
import type { Artifact, FollowRequest } from '@jjlab/engine';
import { load } from '@jjlab/engine/load';

/** Gives a function from the JSON of a `FollowRequest` to that of a `Run`, with `overflowed` if the stack did. */
export function open(artifact: string, script: unknown): (request: string) => string {
  // Taken before the grammar's code can replace them.
  const { parse, stringify } = JSON;
  let overflowed = false;
  const { counter } = load(parse(artifact) as Artifact, {
    functionOf: () => script,
    deepen: () => void (overflowed = true),
  });
  return (request) => {
    overflowed = false;
    return stringify({ ...counter?.follow(parse(request) as FollowRequest), overflowed });
  };
}
