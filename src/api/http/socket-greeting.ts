import type { FastifyRequest } from 'fastify';
import type { Language } from '../../core/text/wording';
import { isObject } from '../../guard/rules/entries';
import { languageIn } from './language';
import { bearerIn, sessionCookieIn } from './requests';

/** What a socket says of itself, in `connection_init` or else in its upgrade. */
export interface Greeting {
  readonly secret: string | undefined;
  readonly language: Language;
}

export function greetingOf(request: FastifyRequest, payload: unknown, publicUrl: string | undefined): Greeting {
  const given = isObject(payload) ? [payload, isObject(payload.headers) ? payload.headers : {}] : [];
  function header(name: 'authorization' | 'accept-language'): string | undefined {
    const entry = given.flatMap((fields) => Object.entries(fields)).find(([key]) => key.toLowerCase() === name);
    // What cannot be read still counts as given, so that no other credential takes its place.
    return entry ? (typeof entry[1] === 'string' ? entry[1] : '') : request.headers[name];
  }
  // Any page may open a socket, with no preflight. Its browser always says which it is.
  const own = URL.parse(publicUrl ?? `${request.protocol}://${request.host}`)?.origin;
  const isOwnPage = own !== undefined && own !== 'null' && request.headers.origin === own;
  const authorization = header('authorization');
  return {
    secret: authorization === undefined && isOwnPage ? sessionCookieIn(request.headers) : bearerIn(authorization),
    language: languageIn(header('accept-language')),
  };
}
