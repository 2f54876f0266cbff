// The script of sandbox.html. It starts the worker and gives it and the page the two ends of one channel.
import { POLICY } from './policy';

function startWorker(): void {
  const source = JSON.parse(document.getElementById('worker')?.textContent ?? '') as string;
  // A module worker does not start in an opaque origin.
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(null, [port1]);
  parent.postMessage(null, '*', [port2]);
}

// Outside a sandbox, a grammar's code would have the rights of the site, and without the policy it would have the
// network. A host that rewrites HTML can lose the tag.
const policy = document.head.querySelector<HTMLMetaElement>('meta[http-equiv="Content-Security-Policy" i]');
if (self.origin === 'null' && parent !== self && policy?.content === POLICY) startWorker();
else parent.postMessage('refused', '*');
