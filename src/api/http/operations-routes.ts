import type { FastifyInstance } from 'fastify';
import type { Varco } from '../../varco';
import { isForwardAuth } from './forward-auth-route';

/** For load balancers and Prometheus. None needs a credential, and none tells anything of the policy's content. */
export function addOperationsRoutes(
  app: FastifyInstance,
  { replica, metrics }: Varco,
  scrape: () => Promise<string>,
): void {
  app.addHook('onResponse', (request, reply, done) => {
    const route = isForwardAuth(request) ? '/forward-auth' : (request.routeOptions.url ?? 'none');
    metrics.noteRequest(route, reply.statusCode, reply.elapsedTime);
    done();
  });
  app.get('/healthz', () => ({ status: 'ok' }));
  app.get('/readyz', async () => {
    await replica.current();
    return { status: replica.status.isCutOff ? 'grace' : 'ready' };
  });
  app.get('/metrics', async (_request, reply) => {
    const text = await scrape();
    return reply.type(metrics.registry.contentType).send(text);
  });
}
