import { VarcoError } from '../../../core/model/errors';
import { say, type Sentence } from '../../../core/text/sentence';
import { hostNameIn } from './hosts';
import { Query } from './query';
import { segmentsOf, type Segment } from './segments';

/** The request that a proxy asks about. */
export interface Question {
  /** GET for HEAD too. */
  readonly method: string;
  /** The host as the proxy gave it, with any port. */
  readonly authority: string | undefined;
  readonly host: string | undefined;
  readonly path: readonly Segment[];
  readonly query: Query;
}

/** Node drops the headers beyond these without a word. */
const MOST_HEADERS = 1000;
const METHOD = /^[A-Z][A-Z_-]*$/;
const ABSOLUTE_URL = /^https?:\/\/([^/?]*)(.*)$/is;
/** With these a client has some frameworks run another method. A CGI server reads any sign in a name as a hyphen. */
const METHOD_OVERRIDE = /^x.(http.method(.override)?|method.override)$/;

export const forbidden = (reason: Sentence): VarcoError => new VarcoError('FORBIDDEN', reason);

/** Reads Node's `rawHeaders`, in which a repeated header is still apart. Throws unless they can mean only one request. */
export function questionIn(rawHeaders: readonly string[]): Question {
  if (rawHeaders.length >= 2 * MOST_HEADERS) throw forbidden(say('forwardAuth.tooManyHeaders'));
  const { methods, targets, authorities, overrides } = claimsIn(rawHeaders);
  const [[method], [target], [authority]] = [methods, targets, authorities];
  if (method === undefined || target === undefined) throw forbidden(say('forwardAuth.noRequest'));
  const hosts = authorities.map(hostNameIn);
  if ([methods, targets, hosts].some((claims) => new Set(claims).size > 1))
    throw forbidden(say('forwardAuth.disagreement'));
  if (hosts.includes(undefined)) throw forbidden(say('forwardAuth.doubtfulHost'));

  // Node reads each byte of a header as a character.
  const [rawPath = '', ...rest] = target
    .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
    .split('?');
  const path = /[\t #]/.test(target) ? undefined : segmentsOf(rawPath);
  if (!path) throw forbidden(say('forwardAuth.doubtfulPath'));
  const query = new Query(rest.join('?'));
  if (
    !METHOD.test(method) ||
    [...overrides, ...query.allLike('_method')].some((other) => other.toUpperCase() !== method)
  )
    throw forbidden(say('forwardAuth.doubtfulMethod'));
  return { method: method === 'HEAD' ? 'GET' : method, authority, host: hosts[0], path, query };
}

/** A proxy sets one family of headers, and lets the client's other through. Nothing tells which is which. */
function claimsIn(rawHeaders: readonly string[]) {
  const claims: Record<'methods' | 'targets' | 'authorities' | 'overrides', string[]> = {
    methods: [],
    targets: [],
    authorities: [],
    overrides: [],
  };
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name, value] = [rawHeaders[index]?.toLowerCase() ?? '', rawHeaders[index + 1] ?? ''];
    if (name === 'x-forwarded-method' || name === 'x-original-method') claims.methods.push(value);
    else if (name === 'x-forwarded-uri' || name === 'x-original-uri') claims.targets.push(value);
    else if (name === 'x-forwarded-host') claims.authorities.push(value);
    else if (name === 'x-original-url') {
      // Not by `URL`, which would tidy away just what makes a path doubtful.
      const [, authority, target = value] = ABSOLUTE_URL.exec(value) ?? [];
      if (authority !== undefined) claims.authorities.push(authority);
      claims.targets.push(authority === undefined || target.startsWith('/') ? target : `/${target}`);
    } else if (METHOD_OVERRIDE.test(name)) claims.overrides.push(value);
  }
  return claims;
}
