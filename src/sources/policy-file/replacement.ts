import { allRecords, recordByKey } from '../../core/engine/keys';
import type { Snapshot } from '../../core/engine/snapshot';
import { rightsAndLinksOf } from '../../core/engine/walks';
import { heldBy } from '../../core/model/pairs';
import { keyOf, NO_SERIAL, type HolderRecord, type RightOrLink } from '../../core/model/records';
import { Draft } from '../../write/draft';
import { replaceRecords } from '../../write/plans/pairs';
import { removeHolder } from '../../write/plans/removals';

/**
 * The change that turns one policy into exactly another, which was built apart and has other ids. Unlike `apply`, it
 * spares nothing that is protected or left out.
 */
export function replacementOf(policy: Snapshot, wanted: Snapshot, time: number): Draft {
  const draft = new Draft(policy, time);
  const ids = new Map<number, number>();
  const idOf = (theirs: number) => ids.get(theirs) as number;
  function take<R extends { id: number }>(record: R, stored: { id: number } | undefined): R {
    ids.set(record.id, stored?.id ?? draft.newId());
    return { ...record, id: idOf(record.id) };
  }

  for (const dimension of wanted.dimensions.values())
    for (const record of [dimension.record, ...dimension.values()]) draft.put({ ...record, serial: NO_SERIAL }, []);
  for (const entity of ['area', 'function', 'role'] as const) {
    for (const given of allRecords(wanted, entity)) {
      const record = take(given, recordByKey(policy, entity, given.key));
      if (record.entity === 'function') draft.put({ ...record, areaId: idOf(record.areaId) }, []);
      else draft.put(record.entity === 'role' ? { ...record, functionId: idOf(record.functionId) } : record, []);
    }
  }

  const holders = wanted
    .holders()
    .map((holder) => [holder, take(holder.record, holderLike(holder.record, policy))] as const);
  for (const [holder, record] of holders) {
    draft.put(record, []);
    const translated = (held: RightOrLink) =>
      heldBy(
        held.entity === 'link' ? { ...held, toId: idOf(held.toId) } : { ...held, roleId: idOf(held.roleId) },
        record.id,
      );
    const records = rightsAndLinksOf(holder).map((held) => ({ record: translated(held), path: [] }));
    replaceRecords(draft, rightsAndLinksOf(policy.holder(record.id)), records, []);
  }

  for (const { record } of policy.holders()) if (!holderLike(record, wanted)) removeHolder(draft, record, []);
  for (const entity of ['role', 'function', 'area'] as const)
    for (const record of allRecords(policy, entity))
      if (!recordByKey(wanted, entity, record.key)) draft.remove(record, []);
  for (const dimension of policy.dimensions.values())
    for (const record of [...dimension.values(), dimension.record]) if (!wanted.find(record)) draft.remove(record, []);
  return draft;
}

const holderLike = (record: HolderRecord, policy: Snapshot): HolderRecord | undefined =>
  record.entity === 'user' ? policy.user(record.login)?.record : recordByKey(policy, record.entity, keyOf(record));
