import type { ZxcvbnFactory } from '@zxcvbn-ts/core';

/** What zxcvbn deems too few to withstand guessing, and about what eight random characters take. */
const ENOUGH_GUESSES = 1e8;
const GUESSES_PER_RANDOM_CHARACTER = 10;

let estimator: Promise<ZxcvbnFactory> | undefined;

/** At first use, since its lists take some 12 MB and most processes never set a password. */
async function loadEstimator(): Promise<ZxcvbnFactory> {
  const { ZxcvbnFactory } = await import('@zxcvbn-ts/core');
  const { dictionary, adjacencyGraphs } = await import('@zxcvbn-ts/language-common');
  return new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });
}

export const guessesFor = async (text: string): Promise<number> =>
  (await (estimator ??= loadEstimator())).check(text).guesses;

/** A list alone would refuse next to nothing of fifteen characters, so repeats, sequences and the like count too. */
export async function isCommonPassword(password: string): Promise<boolean> {
  // The estimator takes separators for random characters, and would pass "password password".
  for (const text of [password, password.replace(/[\s._-]/g, '')])
    if ((await guessesFor(text)) < Math.min(ENOUGH_GUESSES, GUESSES_PER_RANDOM_CHARACTER ** text.length)) return true;
  return false;
}
