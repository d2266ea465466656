import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { createSecureContext } from 'node:tls';
import { fastifyCors } from '@fastify/cors';
import { fastify, type FastifyInstance } from 'fastify';
import { messageOf, VarcoError } from '../../core/model/errors';
import { verbatim } from '../../core/text/sentence';
import type { Config } from '../../runtime/config';
import type { Varco } from '../../varco';
import { loadGatewayFile } from '../gateway/file/read';
import { addAuthzenRoutes } from './authzen-routes';
import { addConsoleRoutes } from './console-routes';
import { drainingClose } from './draining';
import { replyNotFound, replyToFailure } from './failures';
import { addForwardAuthRoute } from './forward-auth-route';
import { addGraphqlRoutes } from './graphql-route';
import { countJsonBodies } from './json-body';
import { addOperationsRoutes } from './operations-routes';
import { limitStrangers } from './requests';
import { Incoming } from './upgrades';

export interface Gateway {
  readonly url: string;
  /** Finishes the requests in flight. */
  close(): Promise<void>;
}

/** How long a request may take to arrive. */
const RECEIVE_MS = 120_000;

/** `scrape` gives the metrics, where they are more than this process's. `environment` is for the gateway file. */
export async function startGateway(
  varco: Varco,
  scrape = () => varco.metrics.registry.metrics(),
  environment = process.env,
): Promise<Gateway> {
  const { host, port, publicUrl, corsOrigins } = varco.config;
  const file = await loadGatewayFile(varco, environment);
  for (const warning of file.warnings) varco.log.warn(warning);
  const tls = readTls(varco.config);
  const isHttps = publicUrl ? publicUrl.startsWith('https:') : tls !== null;
  const app = createServer(varco, tls);
  const close = drainingClose(app);

  const headers = {
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'referrer-policy': 'no-referrer',
    // Any reply may be a refusal, which is in the caller's language. CORS adds to this.
    vary: 'Accept-Language',
    'x-content-type-options': 'nosniff',
    ...(isHttps && { 'strict-transport-security': 'max-age=31536000' }),
  };
  app.addHook('onRequest', (_request, reply, done) => {
    void reply.headers(headers);
    done();
  });
  // Ahead of CORS, whose answer to an OPTIONS a proxy would take for a yes.
  addForwardAuthRoute(app, varco, file.routes);
  // Without credentials: the session cookie is for this origin alone.
  if (corsOrigins.length > 0)
    await app.register(fastifyCors, { origin: corsOrigins, methods: ['GET', 'POST'], maxAge: 3600 });
  app.addHook('preParsing', limitStrangers(varco));
  countJsonBodies(app, varco.config.maxBodyBytes);
  app.setErrorHandler(replyToFailure(varco.log)).setNotFoundHandler(replyNotFound);

  addOperationsRoutes(app, varco, scrape);
  await addGraphqlRoutes(app, varco, file, isHttps);
  const url = () => {
    const address = `${host.includes(':') ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
    return publicUrl ?? `${tls ? 'https' : 'http'}://${address}`;
  };
  await addAuthzenRoutes(app, varco, url);
  await addConsoleRoutes(app);

  try {
    await app.listen({ host, port });
  } catch (error) {
    await app.close();
    const message = `Cannot listen on ${host}:${port} (${messageOf(error)}). Set VARCO_HOST or VARCO_PORT.`;
    throw new VarcoError('BAD_CONFIGURATION', verbatim(message), { cause: error });
  }
  return { url: url(), close };
}

// Without a logger, of which Fastify would make a child for every request.
function createServer({ config }: Varco, https: ReturnType<typeof readTls>): FastifyInstance {
  return fastify({
    ...(https ? { https: { ...https, IncomingMessage: Incoming } } : { http: { IncomingMessage: Incoming } }),
    genReqId: () => randomUUID(),
    bodyLimit: config.maxBodyBytes,
    requestTimeout: RECEIVE_MS,
    trustProxy: config.trustedProxies.length > 0 && config.trustedProxies,
  });
}

function readTls({ tlsCertificateFile, tlsKeyFile }: Config): { cert: Buffer; key: Buffer } | null {
  if (tlsCertificateFile === undefined || tlsKeyFile === undefined) return null;
  try {
    const pair = { cert: readFileSync(tlsCertificateFile), key: readFileSync(tlsKeyFile) };
    createSecureContext(pair);
    return pair;
  } catch (error) {
    throw new VarcoError(
      'BAD_CONFIGURATION',
      verbatim(`VARCO_TLS_CERT_FILE and VARCO_TLS_KEY_FILE cannot be used: ${messageOf(error)}`),
    );
  }
}
