import { Transform } from 'node:stream';
import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import type { FastifyReply, FastifyRequest, preParsingHookHandler } from 'fastify';
import type { Identity } from '../../auth/identity';
import { SESSION_PREFIX } from '../../auth/secrets';
import type { Origin } from '../../core/model/logins';
import { storable } from '../../core/model/names';
import { unauthenticated } from '../../read/caller';
import type { Varco } from '../../varco';

/** As some proxies forward an address. */
const WITH_PORT = /^(?:([\d.]+):\d+|\[(.+)\](?::\d+)?)$/;
const COOKIE = 'varco_session';
export const LARGEST_BODY_OF_A_STRANGER = 64 * 1024;

export function originOf(request: FastifyRequest): Origin {
  const agent = request.headers['user-agent'];
  // `ip` is undefined once the socket has closed.
  const address = storable(request.ip || '', 64)
    .replace(WITH_PORT, '$1$2')
    .replace(/^::ffff:(?=\d+\.)/, '');
  return { address, userAgent: agent === undefined ? null : storable(agent) };
}

/** A cookie counts only for requests of this origin's own pages. SameSite alone would let a sibling subdomain in. */
export function cookieOf({ headers }: Pick<FastifyRequest, 'headers'>): string | undefined {
  if (headers.cookie === undefined) return undefined;
  const { origin, host, 'sec-fetch-site': site } = headers;
  if (site === undefined ? origin !== undefined && URL.parse(origin)?.host !== host : site !== 'same-origin')
    return undefined;
  return sessionCookieIn(headers);
}

/** Any `Authorization` header sets the cookie aside, even one that cannot be read. */
export function sessionCookieIn({ authorization, cookie = '' }: FastifyRequest['headers']): string | undefined {
  const token = authorization === undefined ? parseCookies(cookie)[COOKIE] : undefined;
  return token?.startsWith(SESSION_PREFIX) ? token : undefined;
}

export const bearerIn = (authorization = ''): string | undefined => /^Bearer +(\S+) *$/i.exec(authorization)?.[1];

export function setSessionCookie(reply: FastifyReply, token: string | null, secure: boolean): void {
  const options = {
    httpOnly: true,
    sameSite: 'strict',
    path: '/',
    secure,
    ...(token === null && { maxAge: 0 }),
  } as const;
  void reply.removeHeader('set-cookie').header('set-cookie', serializeCookie(COOKIE, token ?? '', options));
}

export function identify(
  varco: Varco,
  request: FastifyRequest,
  origin = originOf(request),
): Promise<Identity | undefined> {
  return varco.authenticator.identify(bearerIn(request.headers.authorization) ?? cookieOf(request), origin);
}

/** Nothing large is read for a stranger. The caller is identified again once the body is in, however long that takes. */
export const limitStrangers =
  (varco: Varco): preParsingHookHandler =>
  (request, _reply, body, done) => {
    const { 'content-length': length, 'transfer-encoding': encoding } = request.headers;
    if (encoding === undefined && Number(length ?? 0) <= LARGEST_BODY_OF_A_STRANGER) {
      done(null, body);
      return;
    }
    identify(varco, request).then((identity) => {
      if (identity && !identity.credential.mustChangePassword) done(null, body);
      else if (encoding === undefined) done(unauthenticated());
      else done(null, body.pipe(stopPast(LARGEST_BODY_OF_A_STRANGER)));
    }, done);
  };

function stopPast(limit: number): Transform {
  let size = 0;
  return new Transform({
    transform: (chunk: Buffer, _encoding, done) =>
      done((size += chunk.length) > limit ? unauthenticated() : null, chunk),
  });
}
