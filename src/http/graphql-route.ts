import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { startApollo } from '../graphql/apollo';
import { Reading, type RequestContext } from '../graphql/context';
import type { Varco } from '../varco';

export async function addGraphqlRoute(app: FastifyInstance, varco: Varco, log: Logger): Promise<void> {
  const apollo = await startApollo(log);
  app.addHook('onClose', () => apollo.stop());

  const contexts = new WeakMap<FastifyRequest, RequestContext>();
  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    // Ahead of Apollo, which would put the cause of a failure into its reply.
    preHandler: async (request) => {
      const identity = await varco.authenticator.identify(request.headers.authorization);
      const reading = identity && new Reading(varco, identity.caller);
      contexts.set(request, { varco, requestId: request.id, identity, reading });
    },
    handler: fastifyApolloHandler(apollo, {
      context: (request) => Promise.resolve(contexts.get(request) as RequestContext),
    }),
  });
}
