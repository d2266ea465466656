import type { Values } from '../../core/model/records';
import { readValueText } from '../../core/rules/domain';
import type { Draft } from '../../write/draft';

/** Gives each text its dimension's type. One that has not got it stays text, for validation to object to. */
export function typedValues(draft: Draft, given: Record<string, string | null> | null | undefined): Values | undefined {
  if (given === undefined) return undefined;
  const entries = Object.entries(given ?? {}).flatMap(([key, text]) => {
    const type = draft.after.dimensions.get(key)?.type;
    // Kept even without a value, which is how YAML reads the slips `{ unit:PHYS }` and `{ amount: 1,5 }`.
    if (!type) return [[key, text ?? ''] as const];
    return text === null ? [] : [[key, readValueText(text, type) ?? text] as const];
  });
  return Object.fromEntries(entries);
}
