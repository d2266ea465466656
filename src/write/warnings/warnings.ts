import { isPresent } from '../../core/model/changes';
import { isCatalogue, isHolder, keyOf, NO_SERIAL, type PolicyRecord } from '../../core/model/records';
import type { Warning } from '../../core/model/warnings';
import { inSlices } from '../../runtime/slices';
import type { Draft, Edit } from '../draft';
import { Behind } from './behind';
import { denialsWithoutEffect, neverApplying } from './idle-records';
import { lookalikes, type Named, type NewName } from './lookalikes';
import { UnlimitedRoles } from './unlimited-roles';
import { unlistedValues } from './unlisted-values';
import { writtenRecords } from './written';

/** What is legal and probably a mistake in an accepted change, as far as its caller may know of it. */
export async function warningsOf(draft: Draft, edits: readonly Edit[]): Promise<Warning[]> {
  const { names, rewritesRules } = await newNames(edits);
  const written = rewritesRules ? [] : await writtenRecords(draft, edits);
  const behind = new Behind(draft);
  return [
    ...(draft.problems.length === 0 ? draft.warnings : []),
    ...(await new UnlimitedRoles(draft, behind).among(written)),
    ...(await neverApplying(draft, written, behind)),
    ...(await unlistedValues(draft, written)),
    ...(await denialsWithoutEffect(draft, written, behind)),
    ...(await lookalikes(draft, names)),
  ];
}

/**
 * A dimension or a value is renamed by removing its record and adding one with the same serial. The rules that this
 * rewrites mean what they did, and the values that move with a dimension keep their names.
 */
async function newNames(edits: readonly Edit[]): Promise<{ names: NewName[]; rewritesRules: boolean }> {
  const removed = new Map<number, Named>();
  await inSlices(edits, ({ before, after }) => {
    if (!after && isNumbered(before)) removed.set(before.serial, before);
  });
  const names: NewName[] = [];
  let rewritesRules = false;
  await inSlices(edits, ({ before, after: record, path }) => {
    if (!record || !isPresent(record) || !(isHolder(record) || isCatalogue(record))) return;
    const renamed = isNumbered(record) ? removed.get(record.serial) : undefined;
    if (renamed) rewritesRules = true;
    const former = renamed ?? (before as Named | null);
    if (!former || !isPresent(former) || keyOf(former) !== keyOf(record)) names.push({ record, path });
  });
  return { names, rewritesRules };
}

const isNumbered = (record: PolicyRecord | null): record is Extract<Named, { serial: number }> =>
  (record?.entity === 'dimension' || record?.entity === 'value') && record.serial !== NO_SERIAL;
