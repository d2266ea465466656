import type { Snapshot } from '../engine/snapshot';
import type { Path } from '../model/errors';
import type { RecordOf } from '../model/records';
import { didYouMean, quote } from '../rules/suggestion';
import type { Draft } from './draft';

export type Keyed = 'dimension' | 'area' | 'function' | 'role' | 'profile' | 'group';

/** Each suggestion reads every key, so a file with thousands of errors gets them only for the first. */
const MOST_SUGGESTIONS = 200;

export function recordByKey<E extends Keyed>(snapshot: Snapshot, entity: E, key: string): RecordOf<E> | undefined;
export function recordByKey(snapshot: Snapshot, entity: Keyed, key: string): RecordOf<Keyed> | undefined {
  if (entity === 'dimension') return snapshot.dimensions.get(key)?.record;
  if (entity === 'profile' || entity === 'group') return snapshot[`${entity}s`].byKey(key)?.record;
  return snapshot[`${entity}s`].byKey(key);
}

export function allRecords<E extends Keyed>(snapshot: Snapshot, entity: E): RecordOf<E>[];
export function allRecords(snapshot: Snapshot, entity: Keyed): RecordOf<Keyed>[] {
  if (entity === 'dimension') return [...snapshot.dimensions.values()].map(({ record }) => record);
  if (entity === 'profile' || entity === 'group') return snapshot[`${entity}s`].all().map(({ record }) => record);
  return snapshot[`${entity}s`].all();
}

/** What the key names in the draft. Undefined, with a problem noted, if it names nothing. */
export function lookUp<E extends Keyed>(draft: Draft, entity: E, key: string, path: Path): RecordOf<E> | undefined {
  const record = recordByKey(draft.after, entity, key);
  if (record) return record;
  const known = draft.problems.length < MOST_SUGGESTIONS ? allRecords<Keyed>(draft.after, entity) : [];
  const suggestion = didYouMean(
    key,
    known.map((each) => each.key),
  );
  draft.refuse('NOT_FOUND', `There is no ${entity} ${quote(key)}.${suggestion}`, path);
  return undefined;
}
