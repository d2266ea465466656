import { readConfig } from '../../src/runtime/config';
import { applyPolicy } from '../../src/sources/policy-file/apply';
import { readPolicyFile } from '../../src/sources/policy-file/read';
import { Varco } from '../../src/varco';
import { newDatabase } from './databases';
import { worded } from './sentences';

const closers = [];

/** Runs when the test file ends, the latest first. */
export const closeAtEnd = (close) => closers.unshift(close);
afterAll(async () => {
  for (const close of closers) await close();
});

/** A node on a new database, or on `url`. */
export async function openNode({ dialect, url, environment, policy, ...options } = {}) {
  const databaseUrl = url ?? (await newDatabase(dialect));
  const config = readConfig({
    VARCO_DATABASE_URL: databaseUrl,
    VARCO_PORT: '0',
    VARCO_LOG_LEVEL: process.env.VARCO_LOG_LEVEL ?? 'silent',
    ...environment,
  });
  const varco = await Varco.open(config, options);
  closeAtEnd(() => varco.close());
  if (policy) await apply(varco, policy);
  return varco;
}

/** Takes a file's bytes, its text, or its content as an object. */
export async function tryApply(varco, policy, options = {}) {
  const isRaw = typeof policy === 'string' || Buffer.isBuffer(policy);
  const bytes = Buffer.from(isRaw ? policy : JSON.stringify(policy));
  return worded(
    await applyPolicy(varco.writer, readPolicyFile(bytes), { timeZone: varco.config.timeZone, ...options }),
  );
}

export async function apply(varco, policy, options = {}) {
  const result = await tryApply(varco, policy, options);
  expect(result.problems).toEqual([]);
  return result;
}

export const snapshotOf = async (varco) => (await varco.replica.current()).snapshot;
