import { VarcoError } from '../core/model/errors';
import type { FailureCause, Origin } from '../core/model/logins';
import { say } from '../core/text/sentence';
import { unauthenticated, type Caller } from '../read/caller';
import type { State } from '../read/replica';
import type { WriteRequest } from '../write/writer';

export interface Credential {
  readonly method: 'API_KEY' | 'SESSION' | 'OIDC';
  /** Of a key or a session. */
  readonly id?: string;
  /** Nothing that is made with the credential outlives this. */
  readonly expiresAt?: number | null;
  readonly mustChangePassword?: boolean;
}

/** A caller, and what they proved it with. */
export interface Identity {
  readonly caller: Caller;
  readonly credential: Credential;
  readonly origin: Origin;
  /** Whether the credential holds in a later state too. */
  holdsIn(state: State): Promise<boolean>;
}

/** Who a write is by. No identity is the operator. */
export const authorOf = (identity: Identity | undefined): Pick<WriteRequest, 'actorId' | 'entryPoint' | 'isSignedIn'> =>
  identity
    ? { actorId: identity.caller.user.record.id, entryPoint: 'GRAPHQL', isSignedIn: (state) => identity.holdsIn(state) }
    : { actorId: null, entryPoint: 'COMMAND_LINE' };

/** The caller, or why a request has none. */
export function admitted(identity: Identity | undefined): Caller | VarcoError {
  if (!identity) return unauthenticated();
  if (!identity.credential.mustChangePassword) return identity.caller;
  return new VarcoError('PASSWORD_CHANGE_REQUIRED', say('auth.changePasswordFirst'));
}

/** What a credential turned out to be. A refusal names its user where that is known. */
export type Verdict =
  | {
      readonly userId: number;
      readonly credential: Credential;
      readonly cause?: undefined;
      holdsIn?(state: State): Promise<boolean>;
    }
  | { readonly cause: FailureCause; readonly userId?: number | undefined; readonly login?: string };
