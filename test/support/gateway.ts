import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGateway } from '../../src/api/http/gateway';
import { newFolder } from './databases';
import { closeAtEnd, openNode } from './nodes';

/** A client. Calling it gives the data and fails on any error; `reply` gives the whole body. */
export function clientOf(url, credential, headers = {}) {
  async function reply(query, variables?) {
    const secret = await credential;
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(secret && { authorization: `Bearer ${secret}` }), ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return JSON.parse(await response.text());
  }
  async function data(query, variables?) {
    const body = await reply(query, variables);
    expect(body.errors).toBeUndefined();
    return body.data;
  }
  async function error(query, variables?) {
    const [first] = (await reply(query, variables)).errors ?? [];
    return first && { code: first.extensions.code, message: first.message };
  }
  return Object.assign(data, { reply, error });
}

export const keyFor = async (varco, login) =>
  (await varco.credentials.createKey(undefined, login, 'test')).result.secret;

/** Takes a file's bytes, its text, or its content as an object, and gives its path. `files` are written beside it. */
export function writeGatewayFile(gateway, files = {}) {
  const folder = newFolder();
  const isRaw = typeof gateway === 'string' || Buffer.isBuffer(gateway);
  for (const [name, content] of Object.entries({ ...files, 'gateway.yaml': isRaw ? gateway : JSON.stringify(gateway) }))
    writeFileSync(join(folder, name), content);
  return join(folder, 'gateway.yaml');
}

/**
 * A gateway on loopback. `as(login)` is a client with a key of that user. With a gateway file:
 * `serve({ policy, gateway: textOrObject, files: { 'invoices.graphql': sdl }, environment: { SECRET: 's' } })`,
 * where `environment` holds both Varco's variables and those that the file names.
 */
export async function serve({ gateway, files, ...options } = {}) {
  const environment = {
    ...(gateway !== undefined && { VARCO_GATEWAY_FILE: writeGatewayFile(gateway, files) }),
    ...options.environment,
  };
  const varco = await openNode({ ...options, environment });
  const { url, close } = await startGateway(varco, undefined, environment);
  closeAtEnd(close);
  const clients = new Map();
  function as(login) {
    if (!clients.has(login)) clients.set(login, clientOf(url, keyFor(varco, login)));
    return clients.get(login);
  }
  return { varco, url, as, anonymous: clientOf(url, undefined) };
}

/** Every node of a connection. `query` takes `$after`, and `connectionIn` finds the connection in its data. */
export async function allNodes(client, query, connectionIn, variables = {}) {
  const nodes = [];
  for (let after = null; ;) {
    const page = connectionIn(await client(query, { ...variables, after }));
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}
