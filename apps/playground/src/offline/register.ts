const SCRIPT = 'service-worker.js';

/** Browsers offer no service workers over plain http, and deny them where storage is blocked. */
function container(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

export function keepForOffline(): void {
  // Without it the playground works as long as there is a network.
  if (import.meta.env.PROD)
    void container()
      ?.register(SCRIPT)
      .catch(() => undefined);
}

/** Whether our own service worker answers this page's requests, and not one of the site around it. */
export function isKeptForOffline(): boolean {
  return container()?.controller?.scriptURL === new URL(SCRIPT, location.href).href;
}
