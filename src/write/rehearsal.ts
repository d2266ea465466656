import { Snapshot } from '../core/engine/snapshot';
import { Draft } from './draft';
import { planBuiltIns } from './plans/built-ins';
import type { RuleLimits } from './validation/rule-faults';
import { judge, resultOf, type Writer } from './writer';

/** What a new database holds. */
export function emptyPolicy(): Snapshot {
  const installation = new Draft(new Snapshot({ revision: 0, commitId: 'empty', nextId: 1 }), 0);
  planBuiltIns(installation);
  return installation.after;
}

/** A writer with no database, for which every change is the operator's dry run on that policy. */
export const rehearsalOn = (policy: Snapshot, time: number, limits: RuleLimits): Pick<Writer, 'write'> => ({
  write: async (request) => resultOf(await judge(request, new Draft(policy, time), limits), false),
});
