// The script of sandbox.html. It starts the worker and gives it and the page the two ends of one channel.

function startWorker(): void {
  const source = JSON.parse(document.getElementById('worker')?.textContent ?? '') as string;
  // A module worker does not start in an opaque origin.
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(null, [port1]);
  parent.postMessage(null, '*', [port2]);
}

// Outside a sandbox, a grammar's code would have the rights of the site.
if (self.origin === 'null' && parent !== self) startWorker();

export {};
