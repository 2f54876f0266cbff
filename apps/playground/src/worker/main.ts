import type { Reply, Request, RunReply } from '../sandbox/protocol';
import { createAnswerer } from './answer';

function buffersOf(result: object | null): Transferable[] {
  if (!result || !('tree' in result)) return [];
  const { tokens, tree, ast } = result as RunReply;
  return [tokens, tree, ast].flatMap((rows) => (rows ? [rows.cells.buffer] : []));
}

function serve(port: MessagePort): void {
  const answer = createAnswerer();
  const send: (reply: Reply, handedOver: Transferable[]) => void = port.postMessage.bind(port);
  port.onmessage = ({ data }: MessageEvent<Request>) => {
    answer(data)
      .then((result) => send({ result }, buffersOf(result)))
      .catch((error: unknown) => send({ fault: error instanceof Error ? error.message : String(error) }, []));
  };
  send('ready', []);
}

// The frame shares a thread with the page in some browsers, so a grammar's code may not send it messages.
Reflect.deleteProperty(self, 'postMessage');
self.addEventListener('message', (event) => serve(event.ports[0]), { once: true });
