import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { isProtectedUrl } from '../model/addresses';
import { VarcoError } from '../model/errors';
import type { FailureCause, Origin } from '../model/logins';
import { textFault } from '../model/names';
import { MINUTE } from '../model/time';
import type { State } from '../policy/replica';
import { settingOf } from '../policy/settings/settings';
import { accountsOf, isSignOnTaken, lockAccount, updateAccount } from '../store/credentials';
import type { Session } from '../store/database';
import type { Verdict } from './authenticator';
import type { AuthParts } from './parts';
import { hashOfSecret } from './secrets';
import { isUnused, userRefusal } from './standing';
import { Verified } from './verified';

/** How long a token is believed before its signature is checked again, and how long the provider's keys are. */
const RECHECK_MS = 5 * MINUTE;
const TIMEOUT_MS = 5000;
/** A token with an unknown key makes this node fetch the keys again, at most this often. */
const REFETCH_MS = 1000;

/** For a token's start only, which a provider's clock may put a moment ahead. */
const CLOCK_TOLERANCE_SECONDS = 30;

/** ID and logout tokens have the same signature, and the same audience where that is a client's id. */
const isAccessToken = (type: string | undefined, claims: JWTPayload) =>
  /^(application\/)?(at\+)?jwt$/i.test(type ?? 'jwt') &&
  !('events' in claims || 'at_hash' in claims || claims.typ === 'ID' || claims.token_use === 'id');

interface Accepted {
  readonly userId: number;
  readonly login: string;
  readonly subject: string;
  readonly expiresAt: number;
  readonly until: number;
}

/** Judges access tokens of the organisation's OpenID Connect provider. */
export class SignOn {
  private readonly verified = new Verified<Accepted>();
  /** Tokens whose first use this node has logged, or is logging. */
  private readonly logged = new LRUCache<string, true>({ maxSize: 100_000, sizeCalculation: () => 1 });
  private keys: Promise<JWTVerifyGetKey> | undefined;

  constructor(
    private readonly parts: AuthParts,
    private readonly issuer: string,
  ) {}

  async judge(token: string, state: State, origin: Origin): Promise<Verdict> {
    const hash = hashOfSecret(token);
    const known = this.verified.get(hash, state);
    if (known && this.parts.clock() < known.until && state.snapshot.user(known.login)?.record.id === known.userId) {
      return this.verdictOn(known, state);
    }
    const claims = await this.claimsOf(token);
    if (typeof claims === 'string') return { cause: claims };
    const { oidcLoginClaim } = this.parts.config;
    const { sub: subject, exp = 0, [oidcLoginClaim]: login } = claims;
    const isVouchedFor = oidcLoginClaim !== 'email' || claims.email_verified === true;
    if (typeof login !== 'string' || typeof subject !== 'string' || !subject || textFault(subject) || !isVouchedFor) {
      return { cause: 'BAD_CREDENTIAL' };
    }

    const time = this.parts.clock();
    const user = state.snapshot.user(login)?.record;
    const refusal = userRefusal(user, time) ?? (user?.service ? 'SERVICE' : undefined);
    if (!user || refusal) return { cause: refusal ?? 'UNKNOWN_USER', userId: user?.id, login };
    const userId = user.id;
    const cause = await this.parts.database.write(async (session) => {
      const refused = await this.bind(session, userId, subject, state, time);
      if (refused || this.logged.has(hash)) return refused;
      const entry = { time, event: 'SIGN_IN', login, userId, actorId: null, method: 'OIDC', cause: null } as const;
      await this.parts.loginLog.add({ ...entry, ...origin }, session);
      this.logged.set(hash, true);
      return undefined;
    });
    if (cause) return { cause, userId };
    const accepted = { userId, login, subject, expiresAt: exp * 1000, until: Math.min(exp * 1000, time + RECHECK_MS) };
    this.verified.set(hash, state, accepted);
    return this.verdictOn(accepted, state);
  }

  private verdictOn({ userId, login, subject, expiresAt }: Accepted, state: State): Verdict {
    const { database, clock } = this.parts;
    let boundUnder = state.credentialToken;
    // It only reads, since a writer asks while it holds the database's lock.
    const holdsIn = async ({ snapshot, credentialToken }: State) => {
      if (credentialToken !== boundUnder) {
        const [account] = await database.query((session) => accountsOf(session, [userId]));
        if (account?.signOnSubject !== subject || account.passwordHash !== null) return false;
        boundUnder = credentialToken;
      }
      return clock() < expiresAt && snapshot.user(login)?.record.id === userId;
    };
    return { userId, credential: { method: 'OIDC', expiresAt }, holdsIn };
  }

  /** The first sign-in ties the user to one subject, so that whoever gets the login later at the provider gets nothing. */
  private async bind(
    session: Session,
    userId: number,
    subject: string,
    state: State,
    time: number,
  ): Promise<FailureCause | undefined> {
    const account = await lockAccount(session, userId);
    if (!account) return 'UNKNOWN_USER';
    if (account.passwordHash !== null) return 'HAS_PASSWORD';
    const signOnHash = hashOfSecret(JSON.stringify([this.issuer, subject]));
    const isOther =
      account.signOnHash === null ? await isSignOnTaken(session, signOnHash) : account.signOnHash !== signOnHash;
    if (isOther) return 'OTHER_SUBJECT';
    if (isUnused(account, settingOf(state.snapshot, 'authentication'), time)) return 'UNUSED';
    await updateAccount(session, userId, {
      signOnIssuer: this.issuer,
      signOnSubject: subject,
      signOnHash,
      lastSignInAt: time,
    });
    return undefined;
  }

  private async claimsOf(token: string): Promise<JWTPayload | FailureCause> {
    const { config, clock } = this.parts;
    try {
      const { payload, protectedHeader } = await jwtVerify(token, (header, input) => this.keyFor(header, input), {
        issuer: this.issuer,
        audience: config.oidcAudience ?? [],
        algorithms: config.oidcAlgorithms,
        requiredClaims: ['exp', 'sub'],
        currentDate: new Date(clock()),
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      if (clock() >= (payload.exp ?? 0) * 1000) return 'EXPIRED_CREDENTIAL';
      return isAccessToken(protectedHeader.typ, payload) ? payload : 'BAD_CREDENTIAL';
    } catch (error) {
      if (error instanceof VarcoError) throw error;
      return error instanceof errors.JWTExpired ? 'EXPIRED_CREDENTIAL' : 'BAD_CREDENTIAL';
    }
  }

  /** A provider that is down is an outage, and says nothing about the token. */
  private async keyFor(...token: Parameters<JWTVerifyGetKey>) {
    try {
      return await (
        await (this.keys ??= this.findKeys())
      )(...token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys) throw error;
      throw new VarcoError('UNAVAILABLE', "The sign-on provider's keys cannot be fetched.", { cause: error });
    }
  }

  private async findKeys(): Promise<JWTVerifyGetKey> {
    try {
      const url = this.parts.config.oidcJwksUrl ?? (await discoverKeysOf(this.issuer));
      return createRemoteJWKSet(new URL(url), {
        cooldownDuration: REFETCH_MS,
        cacheMaxAge: RECHECK_MS,
        timeoutDuration: TIMEOUT_MS,
      });
    } catch (error) {
      setTimeout(() => (this.keys = undefined), REFETCH_MS).unref();
      throw error;
    }
  }
}

async function discoverKeysOf(issuer: string): Promise<string> {
  const address = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(address, { redirect: 'error', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${address} answers with status ${response.status}.`);
  const found = (await response.json()) as { issuer?: unknown; jwks_uri?: unknown };
  if (found.issuer !== issuer) throw new Error(`${address} names another issuer.`);
  if (typeof found.jwks_uri === 'string' && isProtectedUrl(found.jwks_uri)) return found.jwks_uri;
  throw new Error(`${address} gives no https:// address of keys.`);
}
