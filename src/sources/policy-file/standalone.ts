import type { Snapshot } from '../../core/engine/snapshot';
import type { Config } from '../../runtime/config';
import { emptyPolicy, rehearsalOn } from '../../write/rehearsal';
import { applyPolicy, type ApplyResult } from './apply';
import type { PolicyDocument } from './read';

/** What `apply --prune` would do, worked out with no database. Without a policy to start from, it is that of a new one. */
export const rehearsePolicy = (
  document: PolicyDocument,
  config: Config,
  time: number,
  onto: Snapshot = emptyPolicy(),
): Promise<ApplyResult> =>
  applyPolicy(rehearsalOn(onto, time, config), document, { timeZone: config.timeZone, prune: true });
