import * as z from 'zod';

// Otherwise zod tries `new Function`, which the playground's policy forbids and browsers report.
z.config({ jitless: true });
