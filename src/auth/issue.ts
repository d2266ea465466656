import { randomUUID } from 'node:crypto';
import type { Origin } from '../core/model/logins';
import { MINUTE } from '../core/model/time';
import { findApiKey, insertApiKey, insertSession, lockAccount, updateAccount } from '../store/credentials';
import type { Session } from '../store/database';
import type { Account, StoredApiKey } from '../store/sign-in-entities';
import type { AuthenticationParameters } from '../write/settings/authentication';
import { NO_FAILURES } from './lock-out';
import { API_KEY_PREFIX, hashOfSecret, newSecret, SESSION_PREFIX } from './secrets';

// Writes new credentials. Whoever calls these has decided that they may be made.

export interface IssuedKey {
  readonly secret: string;
  readonly stored: StoredApiKey;
}

type NewKey = Pick<StoredApiKey, 'userId' | 'name' | 'createdAt' | 'expiresAt'>;

/** Commands that race may bring the same secret, which is stored once. */
export async function issueChosenKey(session: Session, key: NewKey, secret: string): Promise<void> {
  if (!(await findApiKey(session, { hash: hashOfSecret(secret) }))) await issueApiKey(session, key, secret);
}

export async function issueApiKey(
  session: Session,
  key: NewKey,
  secret = newSecret(API_KEY_PREFIX),
): Promise<IssuedKey> {
  const stored = { ...key, id: randomUUID(), hash: hashOfSecret(secret), lastUsedAt: null };
  await insertApiKey(session, stored);
  return { secret, stored };
}

export interface IssuedSession {
  readonly token: string;
  readonly expiresAt: number;
  readonly mustChangePassword: boolean;
}

export async function issueSession(
  session: Session,
  opened: { userId: number; createdAt: number; mustChangePassword: boolean } & Origin,
  rules: AuthenticationParameters,
): Promise<IssuedSession> {
  const { createdAt, mustChangePassword } = opened;
  const token = newSecret(SESSION_PREFIX);
  const [expiresAt, idleMs] = [createdAt + rules.sessionMaxMinutes * MINUTE, rules.sessionIdleMinutes * MINUTE];
  await insertSession(session, {
    ...opened,
    id: randomUUID(),
    hash: hashOfSecret(token),
    expiresAt,
    idleMs,
    lastUsedAt: createdAt,
  });
  return { token, expiresAt, mustChangePassword };
}

/** Newest first, starting with the present one. */
export const passwordHashesOf = ({ passwordHash, pastPasswordHashes }: Account): string[] =>
  [passwordHash ?? '', ...pastPasswordHashes.split(' ')].filter(Boolean);

export async function setPassword(
  session: Session,
  set: { userId: number; passwordHash: string; mustChangePassword: boolean; time: number },
  rules: AuthenticationParameters,
): Promise<void> {
  const { userId, passwordHash, mustChangePassword, time } = set;
  const account = await lockAccount(session, userId);
  if (!account) throw new Error('A password was set for a user who does not exist.');
  // No more old hashes are kept than the history needs, and a one-time password takes no place in it.
  const past = passwordHashesOf(account).slice(account.mustChangePassword ? 1 : 0);
  const pastPasswordHashes = past.slice(0, rules.passwordHistory).join(' ');
  const fresh = { ...NO_FAILURES, passwordSetAt: time, renewedAt: time };
  await updateAccount(session, userId, { passwordHash, mustChangePassword, pastPasswordHashes, ...fresh });
}
