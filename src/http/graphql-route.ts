import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { startApollo } from '../graphql/apollo';
import { Reading, type RequestContext } from '../graphql/context';
import { Screen } from '../graphql/limits/screen';
import { buildSchema } from '../graphql/schema';
import { withShield } from '../graphql/shield';
import type { Varco } from '../varco';
import { cookieOf, identify, originOf, setSessionCookie } from './requests';

export async function addGraphqlRoute(app: FastifyInstance, varco: Varco, isHttps: boolean): Promise<void> {
  const schema = withShield(buildSchema());
  const screen = new Screen(schema, varco.config);
  const apollo = await startApollo(schema, varco.log);
  app.addHook('onClose', () => apollo.stop());

  async function contextOf(request: FastifyRequest, reply: FastifyReply): Promise<RequestContext> {
    const origin = originOf(request);
    const identity = await identify(varco, request, origin);
    return {
      varco,
      requestId: request.id,
      origin,
      identity,
      reading: identity && new Reading(varco, identity.caller),
      usesCookie: cookieOf(request) !== undefined,
      setSessionCookie: (token) => setSessionCookie(reply, token, isHttps),
    };
  }

  const contexts = new WeakMap<FastifyRequest, RequestContext>();
  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    // Ahead of Apollo, which would put the cause of a failure into its reply.
    preHandler: async (request, reply) => {
      const context = await contextOf(request, reply);
      const { query, variables } = operationOf(request);
      if (typeof query === 'string') screen.check(query, variables, context);
      contexts.set(request, context);
    },
    handler: fastifyApolloHandler(apollo, {
      context: (request) => Promise.resolve(contexts.get(request) as RequestContext),
    }),
  });
}

/** What Apollo will read from the request. It is for Apollo to refuse one of another shape. */
function operationOf(request: FastifyRequest): { query: unknown; variables: Record<string, unknown> } {
  if (request.method === 'POST') {
    const { query, variables } = (request.body ?? {}) as {
      query?: unknown;
      variables?: Record<string, unknown> | null;
    };
    return { query, variables: variables ?? {} };
  }
  const parameters = new URL(request.url, 'http://host').searchParams;
  const query = parameters.get('query');
  try {
    return { query, variables: (JSON.parse(parameters.get('variables') ?? '{}') ?? {}) as Record<string, unknown> };
  } catch {
    return { query, variables: {} };
  }
}
