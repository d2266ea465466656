import { Engine } from '../core/engine/engine';
import { VarcoError } from '../core/model/errors';
import type { Origin } from '../core/model/logins';
import { say } from '../core/text/sentence';
import { Caller } from '../read/caller';
import type { State } from '../read/replica';
import { userRefusal } from './expiry';
import type { Credential, Identity, Verdict } from './identity';
import type { AuthParts } from './parts';
import { isApiKey, SESSION_PREFIX } from './secrets';
import { SignOn } from './sign-on/sign-on';
import { StoredCredentials } from './stored-credentials';
import { Throttle } from './throttle';

/** Turns a request's credential into its caller, at the one revision that will answer the request. */
export class Authenticator {
  private readonly stored: StoredCredentials;
  private readonly signOn: SignOn | undefined;
  /** A service that retries with a dead key must not fill the log. */
  private readonly loggedRefusals: Throttle;

  constructor(private readonly parts: AuthParts) {
    this.stored = new StoredCredentials(parts);
    this.signOn = parts.config.oidcIssuer === undefined ? undefined : new SignOn(parts, parts.config.oidcIssuer);
    this.loggedRefusals = new Throttle(parts.config.maxFailedSignIns, parts.clock);
  }

  /** Undefined unless this is a good credential of an active user. */
  async identify(secret: string | undefined, origin: Origin): Promise<Identity | undefined> {
    if (secret === undefined) return undefined;
    const state = await this.parts.replica.current();
    const verdict = await this.judge(secret, state, origin);
    const time = this.parts.clock();
    const user = state.snapshot.users.byId(verdict.userId ?? 0);
    const cause = verdict.cause ?? userRefusal(user?.record, time);
    if (user && !cause && !verdict.cause) {
      const holdsIn = async (later: State) =>
        verdict.holdsIn?.(later) ?? !(await this.judge(secret, later, origin, false)).cause;
      return {
        caller: new Caller(new Engine(state.snapshot, time), user),
        credential: verdict.credential,
        origin,
        holdsIn,
      };
    }

    const method = this.methodOf(secret);
    // A session that has run out is an everyday thing, and no attempt to sign in.
    if (method && method !== 'SESSION' && this.loggedRefusals.take(origin.address).granted) {
      const login = user?.record.login ?? (verdict.cause && verdict.login) ?? '';
      const entry = { time, event: 'SIGN_IN', login, userId: user?.record.id ?? null, actorId: null, method } as const;
      this.parts.background.run('Logging a refusal', () =>
        this.parts.loginLog.add({ ...entry, cause: cause ?? null, ...origin }),
      );
    }
    if (cause === 'PROVIDER_DOWN') throw new VarcoError('UNAVAILABLE', say('auth.noProviderKeys'));
    return undefined;
  }

  /** Whether the key would sign someone in. Asking is neither a use nor an attempt. */
  async acceptsKey(secret: string): Promise<boolean> {
    const state = await this.parts.replica.current();
    const { cause, userId = 0 } = await this.stored.judgeKey(secret, state, false);
    return !cause && !userRefusal(state.snapshot.users.byId(userId)?.record, this.parts.clock());
  }

  /** So that a wrong issuer is in the log before anyone tries to sign in. */
  async meetProvider(): Promise<void> {
    await this.signOn?.keys.refresh();
  }

  private methodOf(secret: string): Credential['method'] | undefined {
    if (isApiKey(secret)) return 'API_KEY';
    return secret.startsWith(SESSION_PREFIX) ? 'SESSION' : this.signOn && 'OIDC';
  }

  /** A second look is no use of the credential, so an open stream keeps no session from going idle. */
  private judge(secret: string, state: State, origin: Origin, isUse = true): Verdict | Promise<Verdict> {
    const method = this.methodOf(secret);
    if (method === 'API_KEY') return this.stored.judgeKey(secret, state, isUse);
    if (method === 'SESSION') return this.stored.judgeSession(secret, state, isUse);
    return this.signOn?.judge(secret, state, origin) ?? { cause: 'BAD_CREDENTIAL' };
  }
}
