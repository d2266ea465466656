import { actionOf, recordOf, type Action, type RecordChange } from './changes';
import type { Entity } from './records';

export type ChangeTotals = Partial<Record<Action, Partial<Record<Entity, number>>>>;

export function totalsOf(edits: readonly RecordChange[]): ChangeTotals {
  const totals: ChangeTotals = {};
  for (const edit of edits) {
    const [counts, { entity }] = [(totals[actionOf(edit)] ??= {}), recordOf(edit)];
    counts[entity] = (counts[entity] ?? 0) + 1;
  }
  return totals;
}
