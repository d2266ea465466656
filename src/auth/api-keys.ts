import { randomUUID } from 'node:crypto';
import { VarcoError } from '../model/errors';
import { keyFault } from '../model/names';
import type { Draft } from '../policy/draft';
import type { Writer } from '../policy/writer';
import { didYouMean, quote } from '../rules/suggestion';
import { insertApiKey } from '../store/credentials';
import type { Session } from '../store/database';
import { API_KEY_PREFIX, hashOfSecret, newSecret } from './secrets';

export class ApiKeys {
  constructor(private readonly writer: Writer) {}

  /** As the operator, for any user. Only the key's hash is kept. */
  async create(login: string, name: string): Promise<string> {
    const fault = keyFault(name);
    if (fault) throw new VarcoError('BAD_USER_INPUT', `The key's name ${fault}.`);
    let key = '';
    await this.writer.write({
      actorId: null,
      entryPoint: 'COMMAND_LINE',
      reason: null,
      plan: () => undefined,
      alongside: async (session, draft) => void (key = await issueApiKey(session, draft, login, name)),
    });
    return key;
  }
}

export async function issueApiKey(session: Session, { after, time }: Draft, login: string, name: string) {
  const userId = after.user(login)?.record.id;
  if (userId === undefined) {
    const logins = after.livingUsers().map(({ record }) => record.login);
    throw new VarcoError('NOT_FOUND', `There is no user ${quote(login)}.${didYouMean(login, logins)}`);
  }
  const key = newSecret(API_KEY_PREFIX);
  const hash = hashOfSecret(key);
  await insertApiKey(session, {
    id: randomUUID(),
    userId,
    name,
    hash,
    createdAt: time,
    expiresAt: null,
    lastUsedAt: null,
  });
  return key;
}
