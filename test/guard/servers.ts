import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { ApolloServer, HeaderMap } from '@apollo/server';
import { createClient as createEventClient } from 'graphql-sse';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import { closeAtEnd } from '../support/nodes';

/** An HTTP server on loopback. `requests` has the headers of each that came. */
export async function listen(handler, port = 0) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.headers);
    void handler(request, response);
  });
  server.listen(port, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  closeAtEnd(close);
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, server, requests, close };
}

/** With subscriptions on a WebSocket. `context` takes a request's headers. */
export async function serveWithApollo(schema, { context = (_) => ({}), ...options } = {}) {
  const apollo = new ApolloServer({
    schema,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    ...options,
  });
  await apollo.start();
  const served = await listen(async (request, response) => {
    const httpGraphQLRequest = {
      method: request.method,
      headers: new HeaderMap(Object.entries(request.headers)),
      search: '',
      body: JSON.parse(await text(request)),
    };
    const reply = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest,
      context: async () => context(request.headers),
    });
    response.writeHead(reply.status ?? 200, Object.fromEntries(reply.headers)).end(reply.body.string);
  });
  const sockets = new WebSocketServer({ server: served.server });
  sockets.on('connection', (_, { headers }) => served.requests.push(headers));
  useServer({ schema }, sockets);
  closeAtEnd(() => sockets.clients.forEach((socket) => socket.terminate()));
  return { ...served, sockets };
}

/** With subscriptions as server-sent events. */
export const serveWithYoga = (schema, { context = (_) => ({}) } = {}) =>
  listen(
    createYoga({ schema, logging: false, context: ({ request }) => context(Object.fromEntries(request.headers)) }),
  );

export async function post(url, body, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const raw = await response.text();
  return { status: response.status, raw, body: JSON.parse(raw) };
}

/** `next` gives an event, or undefined at the end. */
export function follow(url, query, headers = {}) {
  const events = createEventClient({ url, headers, retryAttempts: 0 }).iterate({ query });
  closeAtEnd(() => events.return());
  return { next: async () => (await events.next()).value, close: () => events.return() };
}

/** Each error as its code and its path. */
export const faultsOf = ({ errors = [] }) =>
  errors.map(({ extensions, path }) => `${extensions?.code} ${path?.join('.') ?? ''}`.trim());
