import { actionOf, recordOf, type RecordChange } from '../core/model/changes';
import { gather } from '../core/model/gather';
import { ENTITIES } from '../core/model/records';
import type { WriteResult } from '../write/writer';
import { counted, print } from './terminal';

export const VERBS = { ADDED: 'add', CHANGED: 'change', REMOVED: 'remove' };
const verbOf = (change: RecordChange) => VERBS[actionOf(change)];

/** Totals by entity. */
export function printChange(result: WriteResult, dryRun: boolean | undefined): void {
  const { edits, revision } = result;
  if (edits.length === 0) {
    print(`Nothing to change. The policy is at revision ${revision}.`);
    return;
  }
  print(dryRun ? '\nDry run: nothing was written. It would:' : `Written as revision ${revision}:`);
  for (const [verb, records] of gather(edits, (edit) => [verbOf(edit), recordOf(edit)])) {
    const byEntity = gather(records, (record) => [record.entity, record]);
    const totals = ENTITIES.flatMap((entity) =>
      byEntity.has(entity) ? counted(byEntity.get(entity)?.length ?? 0, entity) : [],
    );
    print(`  ${verb} ${totals.join(', ')}`);
  }
}
