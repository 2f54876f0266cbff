import { type Reply, serve } from '@jjlab/supervisor';
import type { Request, RunReply } from '../sandbox/protocol';
import { createAnswerer } from './answer';

function buffersOf(reply: Reply): Transferable[] {
  const result = typeof reply === 'object' && 'result' in reply ? reply.result : undefined;
  if (typeof result !== 'object' || !result || !('tree' in result)) return [];
  const { tokens, tree, ast } = result as RunReply;
  return [tokens, tree, ast].flatMap((rows) => (rows ? [rows.cells.buffer] : []));
}

function listen(port: MessagePort): void {
  const send: (reply: Reply, handedOver: Transferable[]) => void = port.postMessage.bind(port);
  const take = serve(createAnswerer(), (reply) => send(reply, buffersOf(reply)));
  port.onmessage = ({ data }: MessageEvent<Request>) => take(data);
}

// The frame shares a thread with the page in some browsers, so a grammar's code may not send it messages.
Reflect.deleteProperty(self, 'postMessage');
self.addEventListener('message', (event) => listen(event.ports[0]), { once: true });
