import type { ChangeTotals } from '../core/model/change-totals';
import type { Action } from '../core/model/changes';
import { ENTITIES } from '../core/model/records';
import { counted, print } from './terminal';

export const VERBS = { ADDED: 'add', CHANGED: 'change', REMOVED: 'remove' };

export function printChange(totals: ChangeTotals, revision: number, dryRun: boolean): void {
  if (Object.keys(totals).length === 0) {
    print(`Nothing to change. The policy is at revision ${revision}.`);
    return;
  }
  print(dryRun ? '\nDry run: nothing was written. It would:' : `Written as revision ${revision}:`);
  for (const [action, counts] of Object.entries(totals)) {
    const parts = ENTITIES.flatMap((entity) => (counts[entity] ? counted(counts[entity], entity) : []));
    print(`  ${VERBS[action as Action]} ${parts.join(', ')}`);
  }
}
