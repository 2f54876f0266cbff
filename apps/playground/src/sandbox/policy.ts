/** As a meta tag holds it: any script, but no network. */
export const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

/** A header can also make the origin opaque, which browsers refuse in a meta tag. */
export const HEADER_POLICY = `${POLICY}; sandbox allow-scripts`;
