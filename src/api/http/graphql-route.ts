import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { OperationTypeNode, type GraphQLSchema } from 'graphql';
import type { VarcoError } from '../../core/model/errors';
import type { Varco } from '../../varco';
import type { GatewayFile } from '../gateway/file/read';
import { openServices } from '../gateway/services/service';
import { startApollo } from '../graphql/runtime/apollo';
import { JSON_TYPE, jsonOf, type Asker, type Endpoint } from '../graphql/runtime/endpoint';
import { BatchTooLarge } from '../graphql/runtime/limits/batches';
import { refusedWhole } from '../graphql/runtime/limits/budget';
import { withReplyLimit } from '../graphql/runtime/limits/reply';
import { StreamPlaces } from '../graphql/runtime/limits/streams';
import { Operations } from '../graphql/runtime/operations';
import { NOT_PERSISTED } from '../graphql/runtime/persisted';
import { buildSchema } from '../graphql/schema';
import { withShield } from '../graphql/shield';
import { answerBatch } from './batch';
import { EventStreams } from './event-streams';
import { replyToFailure } from './failures';
import { envelopeOf, mediaTypeFor, operationOf } from './graphql-request';
import { languageOf } from './language';
import { cookieOf, identify, originOf, setSessionCookie } from './requests';
import { answerAsEvent } from './single-event';
import { Sockets } from './sockets';
import { Turns } from './turns';
import { isUpgrade, routeUpgrades } from './upgrades';

/** It holds nothing of a gateway, so one serves all those of a process. */
let guardedSchema: GraphQLSchema | undefined;

/** Varco's own GraphQL and that of each guarded service, which share every transport. */
export async function addGraphqlRoutes(
  app: FastifyInstance,
  varco: Varco,
  file: GatewayFile,
  isHttps: boolean,
): Promise<void> {
  const places = new StreamPlaces(varco.config.maxStreams);
  const services = await openServices(varco, file, places);
  const schema = (guardedSchema ??= withReplyLimit(withShield(buildSchema())));
  const turns = new Turns();
  const apollo = await startApollo(schema, varco.log);
  const streams = new EventStreams(varco.log);
  const sockets = new Sockets(varco);
  routeUpgrades(app);
  app.addHook('preClose', (done) => {
    streams.closeAll();
    sockets.drainAll();
    done();
  });
  app.addHook('onClose', () => Promise.all([apollo.stop(), ...services.map((service) => service.close())]));

  // The caller is identified ahead of Apollo, which would put the cause of a failure into its reply.
  async function handle(endpoint: Endpoint, request: FastifyRequest, reply: FastifyReply) {
    if (isUpgrade(request.raw)) return sockets.accept(endpoint, request, reply);
    const origin = originOf(request);
    if (endpoint.prepare) await endpoint.prepare();
    await turns.next();
    const asker: Asker = {
      requestId: request.id,
      origin,
      language: languageOf(request),
      identity: await identify(varco, request, origin),
      usesCookie: cookieOf(request) !== undefined,
      setSessionCookie: (token) => setSessionCookie(reply, token, isHttps),
    };
    if (Array.isArray(request.body)) {
      const replies = await answerBatch(varco, endpoint, request.body, asker, () => identify(varco, request, origin));
      return typed(request, reply, replies);
    }

    const admitted = endpoint.admit(operationOf(request, endpoint), asker.identity);
    // As bytes, which are never made an event: urql would take the end of that stream for a second miss, and subscribe twice.
    if (!admitted) return Buffer.from(typed(request, reply, jsonOf(NOT_PERSISTED)));
    if (admitted.kind === OperationTypeNode.SUBSCRIPTION)
      return streams.serve(endpoint, request, reply, admitted, asker);
    const { status, headers, json } = await endpoint.answer(admitted, asker, envelopeOf(request));
    for (const [name, value] of headers) void reply.header(name, value);
    void reply.code(status);
    return json;
  }

  const fail = replyToFailure(varco.log);
  function errorHandler(error: FastifyError | VarcoError, request: FastifyRequest, reply: FastifyReply): void {
    if (error instanceof BatchTooLarge && !Array.isArray(request.body))
      void reply.type(JSON_TYPE).send(jsonOf(refusedWhole(error, languageOf(request))));
    else void fail(error, request, reply);
  }

  function serve(url: string, endpoint: Endpoint): void {
    const handler = (request: FastifyRequest, reply: FastifyReply) => handle(endpoint, request, reply);
    const config = { beforeParsing: endpoint.beforeParsing };
    app.route({ url, method: ['GET', 'POST'], config, handler, errorHandler, onSend: answerAsEvent });
  }
  serve('/graphql', new Operations(schema, apollo, varco, places));
  for (const service of services) serve(`/services/${service.key}/graphql`, service);
}

function typed({ headers }: FastifyRequest, reply: FastifyReply, json: string): string {
  void reply.header('content-type', mediaTypeFor(headers.accept) ?? JSON_TYPE);
  return json;
}
