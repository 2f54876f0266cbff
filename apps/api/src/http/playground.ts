import { basename, relative, sep } from 'node:path';
import express from 'express';
import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** The frame that runs grammars: any script, but no network, no storage and an origin of its own. */
const SANDBOX_POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; sandbox allow-scripts";

/** Helmet without what assumes https, since a team may well reach its server by plain http on a LAN. */
export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      directives: {
        'font-src': ["'self'", 'data:'],
        'frame-src': ["'self'"],
        'style-src': ["'self'", "'unsafe-inline'"],
        'worker-src': ["'self'", 'blob:'],
        'upgrade-insecure-requests': null,
      },
    },
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    strictTransportSecurity: false,
  });
}

export function servePlayground(folder: string): RequestHandler {
  return express.static(folder, {
    // This goes by the file and not by the address, which can be spelled in many ways.
    setHeaders(response, path) {
      if (basename(path).toLowerCase() === 'sandbox.html')
        response.setHeader('Content-Security-Policy', SANDBOX_POLICY);
      // The name of an asset holds a hash of its content.
      const isAsset = relative(folder, path).startsWith(`assets${sep}`);
      response.setHeader('Cache-Control', isAsset ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });
}
