/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
/** One question of a batch. */
export type CheckInput = {
  /** What is known of the place, the year and so on. */
  context?: Record<string, string | number | boolean | null | undefined> | null | undefined;
  /** The kind of right. */
  kind?: RightKind;
  /** A role's key. */
  role: string;
  /** A login. The caller if omitted; another needs `varco.decisions.ask`. */
  user?: string | null | undefined;
};

/** The one cause that best accounts for a decision. */
export type DecisionReason =
  /** A denial applies. */
  | 'DENIED'
  /** A grant reaches the user, and no denial is in its way. */
  | 'GRANTED'
  /** The answer depends on the `missing` dimensions. */
  | 'MISSING_CONTEXT'
  /** No way to complete the context gets past the rules and denials. */
  | 'NO_CONTEXT_FITS'
  /** Nothing grants the role. */
  | 'NO_GRANT'
  /** There are grants, and none is valid now. */
  | 'OUTSIDE_VALIDITY'
  /** There are grants, and their rules do not cover this context. */
  | 'OUT_OF_SCOPE'
  /** No role has this key. */
  | 'UNKNOWN_ROLE'
  /** No user has this login. */
  | 'UNKNOWN_USER'
  /** The account is blocked. */
  | 'USER_BLOCKED'
  /** The account is not valid yet, or no longer. */
  | 'USER_NOT_VALID';

/** What a change came through. */
export type EntryPoint =
  /** The operator's command line. */
  | 'COMMAND_LINE'
  /** A directory sync. */
  | 'DIRECTORY'
  /** A mutation. */
  | 'GRAPHQL'
  /** An import of users. */
  | 'IMPORT'
  /** `varco apply`. */
  | 'POLICY_FILE'
  /** Varco itself, at a start. */
  | 'SYSTEM';

/** A decision in three-valued logic. */
export type Outcome =
  /** Allowed, whatever the context leaves out. */
  | 'ALLOW'
  /** Not allowed as asked: it depends on values that the context leaves out. */
  | 'CONDITIONAL'
  /** Not allowed, whatever the context leaves out. */
  | 'DENY';

/** Neither kind of right implies the other. */
export type RightKind =
  /** May authorize others to. */
  | 'ADMINISTER'
  /** May perform the role. */
  | 'USE';

export type ChecksQueryVariables = Exact<{
  requests: Array<CheckInput> | CheckInput;
}>;


export type ChecksQuery = { checks: Array<{ allowed: boolean }> };

export type ExplainQueryVariables = Exact<{
  user?: string | null | undefined;
  role: string;
  kind: RightKind;
  context?: Record<string, string | number | boolean | null | undefined> | null | undefined;
}>;


export type ExplainQuery = { check: { allowed: boolean, outcome: Outcome, reason: DecisionReason, missing: Array<string>, scope: { text: string }, explanation: { text: string, truncated: boolean, paths: Array<{ text: string }> } } };

export type FilterQueryVariables = Exact<{
  user?: string | null | undefined;
  role: string;
  kind: RightKind;
  context?: Record<string, string | number | boolean | null | undefined> | null | undefined;
}>;


export type FilterQuery = { check: { expandedScope: unknown } };

export type HeldFragment = { revision: number, dimensions: unknown, permissions: Array<{ role: { key: string }, scope: { tree: unknown } }> };

export type PermissionsQueryVariables = Exact<{
  user?: string | null | undefined;
  kind: RightKind;
}>;


export type PermissionsQuery = { effectivePermissions: { revision: number, dimensions: unknown, permissions: Array<{ role: { key: string }, scope: { tree: unknown } }> } };

export type PermissionsChangedSubscriptionVariables = Exact<{
  user?: string | null | undefined;
  kind: RightKind;
}>;


export type PermissionsChangedSubscription = { permissionsChanged: { revision: number, dimensions: unknown, permissions: Array<{ role: { key: string }, scope: { tree: unknown } }> } };

export type ChangeFeedSubscriptionVariables = Exact<{
  after: number;
}>;


export type ChangeFeedSubscription = { changeFeed: { revision: number, time: string, entryPoint: EntryPoint } };

export type CallerQueryVariables = Exact<{ [key: string]: never; }>;


export type CallerQuery = { me: { login: string } };

export type IsActiveQueryVariables = Exact<{
  user: string;
}>;


export type IsActiveQuery = { isActive: boolean };

export type ReasonsQueryVariables = Exact<{
  requests: Array<CheckInput> | CheckInput;
}>;


export type ReasonsQuery = { checks: Array<{ reason: DecisionReason }> };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const HeldFragmentDoc = new TypedDocumentString(`
    fragment Held on EffectivePermissions {
  revision
  permissions {
    role {
      key
    }
    scope {
      tree
    }
  }
  dimensions
}
    `, {"fragmentName":"Held"}) as unknown as TypedDocumentString<HeldFragment, unknown>;
export const ChecksDocument = new TypedDocumentString(`
    query Checks($requests: [CheckInput!]!) {
  checks(requests: $requests) {
    allowed
  }
}
    `) as unknown as TypedDocumentString<ChecksQuery, ChecksQueryVariables>;
export const ExplainDocument = new TypedDocumentString(`
    query Explain($user: String, $role: String!, $kind: RightKind!, $context: Context) {
  check(user: $user, role: $role, kind: $kind, context: $context) {
    allowed
    outcome
    reason
    missing
    scope {
      text
    }
    explanation {
      text
      truncated
      paths {
        text
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ExplainQuery, ExplainQueryVariables>;
export const FilterDocument = new TypedDocumentString(`
    query Filter($user: String, $role: String!, $kind: RightKind!, $context: Context) {
  check(user: $user, role: $role, kind: $kind, context: $context) {
    expandedScope
  }
}
    `) as unknown as TypedDocumentString<FilterQuery, FilterQueryVariables>;
export const PermissionsDocument = new TypedDocumentString(`
    query Permissions($user: String, $kind: RightKind!) {
  effectivePermissions(user: $user, kind: $kind) {
    ...Held
  }
}
    fragment Held on EffectivePermissions {
  revision
  permissions {
    role {
      key
    }
    scope {
      tree
    }
  }
  dimensions
}`) as unknown as TypedDocumentString<PermissionsQuery, PermissionsQueryVariables>;
export const PermissionsChangedDocument = new TypedDocumentString(`
    subscription PermissionsChanged($user: String, $kind: RightKind!) {
  permissionsChanged(user: $user, kind: $kind) {
    ...Held
  }
}
    fragment Held on EffectivePermissions {
  revision
  permissions {
    role {
      key
    }
    scope {
      tree
    }
  }
  dimensions
}`) as unknown as TypedDocumentString<PermissionsChangedSubscription, PermissionsChangedSubscriptionVariables>;
export const ChangeFeedDocument = new TypedDocumentString(`
    subscription ChangeFeed($after: Int!) {
  changeFeed(after: $after) {
    revision
    time
    entryPoint
  }
}
    `) as unknown as TypedDocumentString<ChangeFeedSubscription, ChangeFeedSubscriptionVariables>;
export const CallerDocument = new TypedDocumentString(`
    query Caller {
  me {
    login
  }
}
    `) as unknown as TypedDocumentString<CallerQuery, CallerQueryVariables>;
export const IsActiveDocument = new TypedDocumentString(`
    query IsActive($user: String!) {
  isActive(user: $user)
}
    `) as unknown as TypedDocumentString<IsActiveQuery, IsActiveQueryVariables>;
export const ReasonsDocument = new TypedDocumentString(`
    query Reasons($requests: [CheckInput!]!) {
  checks(requests: $requests) {
    reason
  }
}
    `) as unknown as TypedDocumentString<ReasonsQuery, ReasonsQueryVariables>;