import { randomUUID } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import { fastify, LogController, type FastifyBaseLogger } from 'fastify';
import type { Logger } from 'pino';
import { messageOf, VarcoError } from '../model/errors';
import type { Varco } from '../varco';
import { replyNotFound, replyToFailure } from './failures';
import { addGraphqlRoute } from './graphql-route';
import { createLog } from './log';

export interface Gateway {
  readonly url: string;
  /** Finishes the requests in flight. */
  close(): Promise<void>;
}

export async function startGateway(varco: Varco, log: Logger = createLog(varco.config)): Promise<Gateway> {
  const { host, port, publicUrl } = varco.config;
  const loggerInstance: FastifyBaseLogger = log;
  const app = fastify({
    loggerInstance,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: () => randomUUID(),
    // `__proto__` is a key like any other, and nothing here merges a request into an object.
    onProtoPoisoning: 'ignore',
    onConstructorPoisoning: 'ignore',
  });
  app.setErrorHandler(replyToFailure).setNotFoundHandler(replyNotFound);
  app.get('/healthz', () => ({ status: 'ok' }));
  app.get('/readyz', async () => {
    await varco.replica.current();
    return { status: 'ready' };
  });
  await addGraphqlRoute(app, varco, log);

  try {
    await app.listen({ host, port });
  } catch (error) {
    await app.close();
    const message = `Cannot listen on ${host}:${port} (${messageOf(error)}). Set VARCO_HOST or VARCO_PORT.`;
    throw new VarcoError('BAD_CONFIGURATION', message, { cause: error });
  }
  const address = `${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
  return { url: publicUrl ?? `http://${address}`, close: () => app.close() };
}
