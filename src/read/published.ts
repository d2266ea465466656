import { isPresent } from '../core/model/changes';
import { keyOf, type PolicyRecord } from '../core/model/records';
import { printTime } from '../core/model/time';
import { thingWithId, type Sides } from './naming';

/** The record as the API speaks of it: with keys for ids, and times as text. */
export function published(record: PolicyRecord | null, sides: Sides): Record<string, unknown> | null {
  if (!record || !isPresent(record)) return null;
  const entries = (Object.entries(record) as [string, unknown][]).flatMap(([field, value]): [string, unknown][] => {
    if (['entity', 'id', 'serial', 'deleted'].includes(field)) return [];
    if (field.startsWith('valid') && typeof value === 'number') return [[field, printTime(value)]];
    if (!field.endsWith('Id') || field === 'directoryId') return [[field, value]];
    const thing = thingWithId(value as number, sides);
    const isHolder = ['holderId', 'fromId', 'toId'].includes(field);
    return [
      [
        field.slice(0, -2),
        thing && (isHolder ? { type: thing.entity.toUpperCase(), key: keyOf(thing) } : keyOf(thing)),
      ],
    ];
  });
  return Object.fromEntries(entries);
}
