import { In } from 'typeorm';
import type { Session } from './database';
import { ApiKeys, type StoredApiKey } from './entities';
import { advanceCredentialEpoch } from './head';

const IDS_PER_STATEMENT = 500;

export async function insertApiKey(session: Session, key: StoredApiKey): Promise<void> {
  await session.manager.insert(ApiKeys, key);
}

export const findApiKey = (session: Session, hash: string): Promise<StoredApiKey | null> =>
  session.manager.findOneBy(ApiKeys, { hash });

/** Ends every credential of these users, on every node. */
export async function endCredentialsOf(session: Session, userIds: readonly number[]): Promise<void> {
  for (let first = 0; first < userIds.length; first += IDS_PER_STATEMENT) {
    await session.manager.delete(ApiKeys, { userId: In(userIds.slice(first, first + IDS_PER_STATEMENT)) });
  }
  if (userIds.length > 0) await advanceCredentialEpoch(session);
}
