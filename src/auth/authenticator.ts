import { isActive } from '../engine/decision';
import { Engine } from '../engine/engine';
import type { Clock } from '../model/time';
import { Caller } from '../policy/caller';
import type { Replica } from '../policy/replica';
import { findApiKey } from '../store/credentials';
import type { Database } from '../store/database';
import type { StoredApiKey } from '../store/entities';
import { API_KEY_PREFIX, hashOfSecret } from './secrets';

/** Turns a request's credential into its caller, at the one revision that will answer the request. */
export class Authenticator {
  /** Keys by hash. A revocation brings a new token, and with it an empty cache. */
  private readonly verified = new WeakMap<symbol, Map<string, StoredApiKey>>();

  constructor(
    private readonly database: Database,
    private readonly replica: Replica,
    private readonly clock: Clock,
  ) {}

  /** Undefined if the header holds no credential of an active user. */
  async identify(authorization: string | undefined): Promise<Caller | undefined> {
    const secret = /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
    if (!secret?.startsWith(API_KEY_PREFIX)) return undefined;
    const { snapshot, credentialToken } = await this.replica.current();
    const key = await this.keyWithHash(hashOfSecret(secret), credentialToken);
    const time = this.clock();
    const user = key && time < (key.expiresAt ?? Infinity) ? snapshot.users.byId(key.userId) : undefined;
    return user && isActive(user.record, time) ? new Caller(new Engine(snapshot, time), user) : undefined;
  }

  private async keyWithHash(hash: string, token: symbol): Promise<StoredApiKey | null> {
    let keys = this.verified.get(token);
    if (!keys) this.verified.set(token, (keys = new Map<string, StoredApiKey>()));
    const key = keys.get(hash) ?? (await this.database.query((session) => findApiKey(session, hash)));
    if (key) keys.set(hash, key);
    return key;
  }
}
