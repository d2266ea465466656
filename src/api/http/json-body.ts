import type { FastifyInstance } from 'fastify';
import { VarcoError } from '../../core/model/errors';
import { say, type Sentence } from '../../core/text/sentence';
import type { Endpoint } from '../graphql/runtime/endpoint';

/** Real requests take more for each value. Denser JSON parses into twenty times its size. */
const BYTES_PER_VALUE = 8;
const LEAST_VALUE_LIMIT = 1_000_000;
/** Far more than any context or input has. */
const MOST_KEYS = 100_000;
/** No shorter body can pass either limit. */
const SHORTEST_COUNTED = 5 * MOST_KEYS;

const [QUOTE, BACKSLASH, COMMA, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = Buffer.from('"\\,{}[]');

/** Counts a large JSON body before it is parsed, which could otherwise take all memory. */
export function countJsonBodies(app: FastifyInstance, maxBodyBytes: number): void {
  const mostValues = Math.max(LEAST_VALUE_LIMIT, Math.floor(maxBodyBytes / BYTES_PER_VALUE));
  // `__proto__` is a key like any other, and nothing here merges a request into an object.
  const parse = app.getDefaultJsonParser('ignore', 'ignore');
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, text, done) => {
    const fault = text.length < SHORTEST_COUNTED ? undefined : excessIn(text, mostValues);
    const { beforeParsing } = request.routeOptions.config as Pick<Endpoint, 'beforeParsing'>;
    if (fault) done(new VarcoError('LIMIT_EXCEEDED', fault));
    else void parse(request, beforeParsing?.(text) ?? text, done);
  });
}

/** It is for the parser to refuse a text that is no JSON. */
function excessIn(text: string, mostValues: number): Sentence | undefined {
  const outer: number[] = [];
  // The keys of the innermost object, and never enough in a list.
  let [values, keys] = [1, -Infinity];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      keys = outer.pop() ?? -Infinity;
    } else if (code === COMMA || code === OPEN_OBJECT || code === OPEN_LIST) {
      if (code !== COMMA) outer.push(keys);
      keys = code === COMMA ? keys + 1 : code === OPEN_OBJECT ? 1 : -Infinity;
      if (++values > mostValues) return say('limit.jsonValues', { limit: mostValues });
      if (keys > MOST_KEYS) return say('limit.jsonKeys', { limit: MOST_KEYS });
    }
  }
  return undefined;
}
