import { type Connect, Supervisor, type Watch } from '@jjlab/supervisor';
import type * as z from 'zod';
import type { Request } from './protocol';

const START_SECONDS = 30;

/** A place where a grammar's code can run. That code can forge any reply, so each is read through a schema. */
export class Sandbox extends Supervisor<Request> {
  constructor(connect: Connect, onEnd?: () => void) {
    super(connect, { startSeconds: START_SECONDS, onEnd });
  }

  async ask<T>(request: Request, schema: z.ZodType<T>, watch: Watch): Promise<T> {
    const reply = schema.safeParse(await this.run(request, watch));
    if (reply.success) return reply.data;
    this.stop();
    throw new Error('The sandbox gave a malformed answer.');
  }
}
