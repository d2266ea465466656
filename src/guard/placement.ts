import type { DocumentNode, FieldNode } from 'graphql';

export type Values = Readonly<Record<string, unknown>>;
export type ReplyPath = readonly (string | number)[];

export interface ServiceRequest {
  readonly document: DocumentNode;
  readonly text: string;
  readonly variables: Values;
}

/** As it came, so nothing in it is taken on trust. */
export interface ServiceReply<E extends ServiceError = ServiceError> {
  readonly data?: unknown;
  readonly errors?: readonly E[] | undefined;
}

export interface ServiceError {
  readonly path?: unknown;
}

/** What the guard needs from where it runs, for one caller: the gateway, or the service's own process. */
export interface Placement {
  readonly hasUser: boolean;
  /** Whether that user may sign in. */
  isActive(): boolean | Promise<boolean>;
  /** Promises that are made in one turn can be answered in one batch. */
  allows(role: string, context: Readonly<Record<string, string | boolean>>): boolean | Promise<boolean>;
  lookUp(request: ServiceRequest): Promise<ServiceReply>;
  /** Lets other work in. */
  pause?(): Promise<void>;
  /**
   * The value of `__schema` or `__type`, at the root. Without it, the reply goes to an executor, which answers these and
   * spreads the nulls itself.
   */
  introspect?(nodes: readonly FieldNode[]): unknown;
}

/** Why a place in the reply is null. */
export type Refusal =
  | { readonly cause: 'signedOut' | 'unlisted' | 'notRun' | 'withheld' | 'malformed' }
  | { readonly cause: 'role'; readonly role: string }
  | { readonly cause: 'lookupFailed'; readonly error: unknown };

/** An error of the reply: the guard's, or one of the service that the caller may see. */
export type Finding<E> = {
  readonly path: ReplyPath | undefined;
  readonly nodes: readonly FieldNode[] | undefined;
} & ({ readonly refusal: Refusal } | { readonly refusal?: undefined; readonly error: E });

export interface Outcome<E> {
  /** Undefined if the operation never began. */
  readonly data: Record<string, unknown> | null | undefined;
  readonly findings: readonly Finding<E>[];
}

export const codeOf = ({ cause }: Refusal): string =>
  cause === 'signedOut' ? 'UNAUTHENTICATED' : cause === 'malformed' ? 'SERVICE_UNAVAILABLE' : 'FORBIDDEN';
