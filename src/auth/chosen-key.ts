import { guessesFor } from './common-passwords';
import { API_KEY_PREFIX, isApiKey, LONGEST_KEY, SHORTEST_KEY } from './secrets';

/** Keys are not locked out, and are stored under a fast hash. This is about 70 bits. */
const ENOUGH_GUESSES = 1e21;

/** What placeholders are made of, which the estimator's lists partly lack. */
const FILLERS =
  /varco|admin|secret|change|replace|placeholder|example|insert|generate|random|openssl|production|[._-]/gi;

/** Why a key that the operator chose will not do, as the rest of a sentence. It never repeats the key. */
export async function chosenKeyFault(key: string): Promise<string | undefined> {
  const own = key.startsWith(API_KEY_PREFIX) ? key.slice(API_KEY_PREFIX.length) : key;
  if (/[^!-~]/.test(key)) return 'has a space, or another character that cannot travel in a header';
  if (own.length < SHORTEST_KEY) return `needs at least ${SHORTEST_KEY} random characters`;
  if (key.length > LONGEST_KEY) return `has more than ${LONGEST_KEY} characters`;
  if (!isApiKey(key)) return 'would be taken for a session or for a sign-on token';
  const isGuessable = new Set(own).size < 8 || (await guessesFor(own.replace(FILLERS, ''))) < ENOUGH_GUESSES;
  return isGuessable ? 'is too easy to guess' : undefined;
}
