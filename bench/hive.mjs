// Hive Gateway as a plain proxy. Its caches of parsed and validated documents are on by default, and it reports to nobody.
import { Agent, createServer } from 'node:http';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';

const agent = new Agent({ keepAlive: true });
const runtime = createGatewayRuntime({
  proxy: { endpoint: process.argv[2] },
  customAgent: () => agent,
  logging: 'warn',
  // Work that a plain proxy can do without. No two requests on their way are alike, so none could be shared.
  transportEntries: { '*.http': { options: { deduplicateInflightRequests: false } } },
  cors: false,
  graphiql: false,
  landingPage: false,
  requestId: false,
});
// The runtime catches the signal, and leaves the ending to its server.
process.on('SIGTERM', () => process.exit());
const server = createServer(runtime);
server.listen(0, '127.0.0.1', () => console.log(`serving at http://127.0.0.1:${server.address().port}`));
