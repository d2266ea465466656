import { HeaderMap } from '@apollo/server';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import { operationInJson, operationInUrl, type Operation } from '../graphql/runtime/operation';
import { JSON_TYPE, type Endpoint, type Envelope } from '../graphql/runtime/endpoint';
import { bearerIn } from './requests';
import { readsOnlyEvents } from './single-event';

export function operationOf({ method, url, body }: FastifyRequest, { beforeParsing }: Endpoint): Operation {
  if (method === 'POST') return operationInJson(body);
  const operation = operationInUrl(new URL(url, 'http://host').searchParams, beforeParsing);
  return method === 'GET' ? operation : { ...operation, isWellFormed: false };
}

/** As Apollo chooses. A client sends the same header with every request. */
const mediaTypes = new LRUCache<string, string>({
  max: 100,
  memoMethod: (accept) =>
    new Negotiator({ headers: { accept } }).mediaType([
      JSON_TYPE,
      'application/graphql-response+json; charset=utf-8',
    ]) ?? '',
});

export const mediaTypeFor = (accept: string | undefined): string | undefined =>
  accept ? mediaTypes.memo(accept) || undefined : JSON_TYPE;

export function envelopeOf(request: FastifyRequest): Envelope {
  const { method, headers } = request;
  const type = headers['content-type'];
  const accept = readsOnlyEvents(request) ? JSON_TYPE : headers.accept;
  // No browser adds a bearer token by itself, or lets another site's page add one without a preflight.
  const hasBearer = () => bearerIn(headers.authorization) !== undefined;
  // A POST has an operation only if its body was JSON.
  const isPlain = method === 'POST' || type === 'application/json' || (type === undefined && hasBearer());
  return {
    method,
    mediaType: isPlain ? mediaTypeFor(accept) : undefined,
    headers() {
      const all = new HeaderMap();
      for (const [name, value] of Object.entries({ ...headers, accept })) if (value) all.set(name, value.toString());
      if (hasBearer()) all.set('apollo-require-preflight', 'true');
      return all;
    },
  };
}
