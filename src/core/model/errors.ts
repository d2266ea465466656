import type { Sentence } from '../text/sentence';
import { inEnglish } from '../text/wording';

export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'PASSWORD_CHANGE_REQUIRED'
  | 'NOT_FOUND'
  | 'LIMIT_EXCEEDED'
  | 'BAD_CONFIGURATION'
  | 'BAD_REPLY'
  | 'NO_DATABASE'
  | 'NEWER_DATABASE'
  | 'SERVICE_UNAVAILABLE'
  | 'SERVICE_TIMEOUT'
  | 'UNAVAILABLE';

/** An expected failure, whose sentence is fit for the caller. Any other error is a bug or an outage. */
export class VarcoError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly sentence: Sentence,
    options?: ErrorOptions,
  ) {
    super(inEnglish(sentence), options);
  }
}

export type ProblemCode =
  | 'INVALID'
  | 'INVALID_RULE'
  | 'NOT_FOUND'
  | 'DUPLICATE'
  | 'RESERVED'
  | 'PROTECTED'
  | 'IN_USE'
  | 'CYCLE'
  | 'LIMIT_EXCEEDED'
  | 'LAST_ADMINISTRATOR'
  | 'CONFLICT'
  | 'SIGN_IN_FAILED'
  | 'TOO_MANY_ATTEMPTS'
  | 'WEAK_PASSWORD'
  | 'WOULD_NARROW'
  | 'TOO_DRASTIC'
  | 'NOT_COVERED'
  | 'NOT_ADMINISTERED'
  | 'NOT_PROVEN'
  | 'OWN_RIGHTS'
  | 'NEEDS_FULL_ADMINISTRATOR';

/** A place in the caller's input. */
export type Path = readonly (string | number)[];

/** A reason to refuse a change, which its author could mend. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: Sentence;
  readonly path: Path;
  /** For a fault in a rule, its index in the rule's text. */
  readonly position?: number;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
