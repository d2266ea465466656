import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { getOperationAST, OperationTypeNode } from 'graphql';
import { admitted } from '../auth/identity';
import { startApollo } from '../graphql/apollo';
import { Reading, type RequestContext, type SignedIn } from '../graphql/context';
import { Screen } from '../graphql/limits/screen';
import { buildSchema } from '../graphql/schema';
import { withShield } from '../graphql/shield';
import { VarcoError } from '../model/errors';
import type { Varco } from '../varco';
import { EventStreams } from './event-streams';
import { cookieOf, identify, originOf, setSessionCookie } from './requests';

export async function addGraphqlRoute(app: FastifyInstance, varco: Varco, isHttps: boolean): Promise<void> {
  const schema = withShield(buildSchema());
  const screen = new Screen(schema, varco.config);
  const apollo = await startApollo(schema, varco.log);
  const streams = new EventStreams(schema, varco);
  app.addHook('preClose', (done) => {
    streams.closeAll();
    done();
  });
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
      const { query, variables, operationName } = operationOf(request);
      const { document } = typeof query === 'string' ? screen.check(query, variables, context) : {};
      contexts.set(request, context);
      const operation = document && getOperationAST(document, typeof operationName === 'string' ? operationName : null);
      if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return undefined;

      const caller = admitted(context.identity);
      if (caller instanceof Error) throw caller;
      if (request.headers.accept?.includes('text/event-stream'))
        return streams.serve(request, reply, context as SignedIn);
      throw new VarcoError('BAD_USER_INPUT', 'A subscription needs "Accept: text/event-stream".');
    },
    handler: fastifyApolloHandler(apollo, {
      context: (request) => Promise.resolve(contexts.get(request) as RequestContext),
    }),
  });
}

/** What Apollo will read from the request. It is for Apollo to refuse one of another shape. */
function operationOf(request: FastifyRequest): {
  query?: unknown;
  operationName?: unknown;
  variables: Record<string, unknown>;
} {
  if (request.method === 'POST') {
    const { query, operationName, variables } = (request.body ?? {}) as Partial<ReturnType<typeof operationOf>>;
    return { query, operationName, variables: variables ?? {} };
  }
  const parameters = new URL(request.url, 'http://host').searchParams;
  const named = { query: parameters.get('query'), operationName: parameters.get('operationName') };
  try {
    return { ...named, variables: (JSON.parse(parameters.get('variables') ?? '{}') ?? {}) as Record<string, unknown> };
  } catch {
    return { ...named, variables: {} };
  }
}
