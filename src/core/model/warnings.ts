import type { Sentence } from '../text/sentence';
import type { Path } from './errors';

export type WarningCode =
  | 'UNLIMITED_ROLE'
  | 'NEVER_APPLIES'
  | 'UNLISTED_VALUE'
  | 'DENIAL_WITHOUT_EFFECT'
  | 'LOOKALIKE'
  | 'LIST_LEFT_OUT';

/** Something in a change that is legal, and probably a mistake. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: Sentence;
  /** The first part of the input that it concerns. */
  readonly path: Path;
}
