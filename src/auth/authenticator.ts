import { isActive } from '../engine/decision';
import { Engine } from '../engine/engine';
import type { Clock } from '../model/time';
import { Caller } from '../policy/caller';
import type { Replica, State } from '../policy/replica';
import { findApiKey } from '../store/credentials';
import type { Database } from '../store/database';
import type { StoredApiKey } from '../store/entities';
import { API_KEY_PREFIX, hashOfSecret } from './secrets';

export interface Identity {
  readonly caller: Caller;
  /** Whether the credential holds in a later state too. */
  holdsIn(state: State): Promise<boolean>;
}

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
  async identify(authorization: string | undefined): Promise<Identity | undefined> {
    const secret = /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
    if (!secret?.startsWith(API_KEY_PREFIX)) return undefined;
    const hash = hashOfSecret(secret);
    const caller = await this.callerIn(await this.replica.current(), hash);
    return caller && { caller, holdsIn: async (state) => !!(await this.callerIn(state, hash)) };
  }

  private async callerIn({ snapshot, credentialToken }: State, hash: string): Promise<Caller | undefined> {
    const key = await this.keyWithHash(hash, credentialToken);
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
