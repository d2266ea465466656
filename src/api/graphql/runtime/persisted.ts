import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { VarcoError } from '../../../core/model/errors';
import { say } from '../../../core/text/sentence';
import { isObject } from '../../../guard/rules/entries';

/** Clients know it by these very words, and send the query again with its text. */
export const NOT_PERSISTED = {
  errors: [{ message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }],
};

/** The texts of automatic persisted queries, by hash. One that is too long to keep is sent again each time. */
export const persistedTexts = (): LRUCache<string, string> =>
  new LRUCache({ max: 5000, maxSize: 5_000_000, maxEntrySize: 100_000, sizeCalculation: (text) => text.length });

/** The hash that a request names. If the text came too, it is that text's. */
export function checkedHash(persistedQuery: unknown, query: string | undefined): string {
  const hash = isObject(persistedQuery) && persistedQuery.version === 1 && persistedQuery.sha256Hash;
  if (typeof hash !== 'string' || !/^[0-9a-f]{64}$/.test(hash))
    throw new VarcoError('BAD_USER_INPUT', say('http.badPersistedQuery'));
  if (query !== undefined && createHash('sha256').update(query).digest('hex') !== hash)
    throw new VarcoError('BAD_USER_INPUT', say('http.wrongHash'));
  return hash;
}
