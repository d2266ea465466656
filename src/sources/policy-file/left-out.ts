import type { Holder } from '../../core/engine/holder';
import { allRecords, recordByKey } from '../../core/engine/keys';
import { rightsAndLinksOf } from '../../core/engine/walks';
import { isGatewayKey } from '../../core/model/built-ins';
import type { Path } from '../../core/model/errors';
import { gather } from '../../core/model/gather';
import { isSynced, keyOf, type PolicyRecord } from '../../core/model/records';
import { quote } from '../../core/text/quote';
import { say } from '../../core/text/sentence';
import { isReadOnBothSides, nameOf, someOf, thingWithId } from '../../read/naming';
import { inSlices } from '../../runtime/slices';
import type { Draft } from '../../write/draft';
import { placed } from '../yaml/places';
import type { PolicyFile } from './shape';

/** The keys in each of an entry's lists, worked out only for those that the file leaves out. */
type Stored = Record<string, () => readonly string[]>;

const keysOf = (records: readonly { key: string }[]) => records.map(({ key }) => key);

/** Whoever prunes expects the database to end up as the file, but a list that is left out stays as it is. */
export async function warnOfListsLeftOut(draft: Draft, file: PolicyFile): Promise<void> {
  const { before, after, caller } = draft;
  function check(owner: PolicyRecord | undefined, entry: object, path: Path, stored: Stored): void {
    for (const [list, keysIn] of Object.entries(stored)) {
      const keys = Reflect.get(entry, list) === undefined ? [...new Set(keysIn())] : [];
      if (keys.length === 0) continue;
      const what = { list, items: someOf(keys, quote), empty: list === 'attributes' || list === 'facts' ? '{}' : '[]' };
      const message = owner
        ? say('policyFile.listLeftOut', { ...what, name: nameOf(owner, draft) })
        : say('policyFile.sectionLeftOut', { list, items: what.items });
      draft.warnings.push({ code: 'LIST_LEFT_OUT', message, path });
    }
  }
  function checkHolder(holder: Holder | undefined, entry: object, path: Path): void {
    if (!holder || !isReadOnBothSides(holder.record.id, draft)) return;
    const { record } = holder;
    // Its lists are the administrators', whatever a file says.
    if (record.entity === 'profile' && record.type === 'PREDEFINED') return;
    const lists = gather(rightsAndLinksOf(holder), (held) => {
      const target = thingWithId(held.entity === 'link' ? held.toId : held.roleId, draft);
      const list = held.entity === 'link' ? `${target?.entity ?? ''}s` : held.effect === 'DENY' ? 'denials' : 'rights';
      return [isSynced(held) ? '' : list, target ? keyOf(target) : ''];
    });
    const stored: Stored = {};
    for (const [list, keys] of lists) if (list !== '') stored[list] = () => keys;
    if (record.entity === 'user' && record.directoryId === null)
      stored.attributes = () => Object.keys(record.attributes);
    check(record, entry, path, stored);
  }

  await inSlices(placed(file.profiles, 'profiles'), ([entry, at]) =>
    checkHolder(before.profiles.byKey(entry.key), entry, at),
  );
  await inSlices(placed(file.groups, 'groups'), ([entry, at]) =>
    checkHolder(before.groups.byKey(entry.key), entry, at),
  );
  await inSlices(placed(file.users, 'users'), ([entry, at]) => checkHolder(before.user(entry.login), entry, at));
  if (caller && !caller.isFullAdministrator) return;

  for (const [entry, path] of placed(file.dimensions, 'dimensions')) {
    const dimension = after.dimensions.get(entry.key);
    check(dimension?.record, entry, path, { values: () => dimension?.listedKeys() ?? [] });
    for (const [given, at] of placed(entry.values, ...path, 'values')) {
      const value = dimension?.value(given.key);
      check(value, given, at, { facts: () => Object.keys(value?.facts ?? {}) });
    }
  }
  const functions = gather(after.functions.all(), (each) => [each.areaId, each.key]);
  const roles = gather(after.roles.all(), (each) => [each.functionId, each.key]);
  for (const [entry, path] of placed(file.areas, 'areas')) {
    const area = recordByKey(after, 'area', entry.key);
    check(area, entry, path, { functions: () => functions.get(area?.id ?? 0) ?? [] });
    for (const [given, at] of placed(entry.functions, ...path, 'functions')) {
      const own = recordByKey(after, 'function', given.key);
      check(own, given, at, { dimensions: () => own?.dimensions ?? [], roles: () => roles.get(own?.id ?? 0) ?? [] });
    }
  }
  check(undefined, file, [], {
    dimensions: () => keysOf(allRecords(after, 'dimension')),
    areas: () => keysOf(allRecords(after, 'area')).filter((key) => !isGatewayKey(key)),
    profiles: () => keysOf(allRecords(after, 'profile')).filter((key) => !isGatewayKey(key)),
    groups: () => keysOf(allRecords(after, 'group').filter(({ directoryId }) => directoryId === null)),
    users: () => after.livingUsers().flatMap(({ record }) => (record.directoryId === null ? record.login : [])),
  });
}
