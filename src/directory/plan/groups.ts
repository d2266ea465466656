import { isSame } from '../../model/changes';
import { parseDn } from '../../model/distinguished-names';
import { gather } from '../../model/gather';
import { keyFault } from '../../model/names';
import { newGroup, type GroupRecord } from '../../model/records';
import { inSlices } from '../../model/slices';
import type { Draft } from '../../policy/draft';
import { quote } from '../../rules/suggestion';
import type { Entry } from '../ldap/entry';
import { idOf } from '../mapping';
import type { Listing } from '../reading';
import { storableDn, type Findings } from './findings';

interface GroupMatch {
  readonly entry: Entry;
  readonly id: string;
  readonly name: string | undefined;
  stored: GroupRecord | undefined;
}

/** Tells apart groups of one name by their branch, as in `staff (Physics/Groups)`. */
function qualified({ entry, name = '' }: GroupMatch): string {
  const above = (parseDn(entry.dn) ?? []).slice(1).flat();
  const branches = above.filter(([attribute]) => attribute !== 'dc');
  return `${name} (${(branches.length > 0 ? branches : above).map(([, value]) => value).join('/')})`;
}

/** Creates and renames the mirrored groups, and gives their ids. A group whose entry is gone stays, with its rights. */
export async function planGroups(
  draft: Draft,
  listing: Listing,
  adopted: readonly string[],
  findings: Findings,
): Promise<Map<Entry, number>> {
  const { before } = draft;
  const mirrored = new Map(before.groups.all().map(({ record }) => [record.directoryId, record]));
  const matches = new Map<string, GroupMatch>();
  await inSlices(listing.groups.values(), (entry) => {
    const id = idOf(entry, listing.mapping);
    const stored = id === undefined ? undefined : mirrored.get(id);
    const name = entry.text(listing.mapping.groupKeyAttribute, stored?.key);
    if (id !== undefined && !matches.has(id)) matches.set(id, { entry, id, name, stored });
    else findings.note('SKIPPED', 'group', name, entry.dn, `It has no ${listing.mapping.idAttribute} of its own.`);
  });
  const byName = gather(matches.values(), (match) => [match.name, match]);
  const isMirrored = (group: GroupRecord) => matches.has(group.directoryId ?? '');

  for (const key of adopted) {
    const group = before.groups.byKey(key)?.record;
    const [match, rival] = byName.get(key)?.filter(({ stored }) => !stored) ?? [];
    if (group && isMirrored(group)) continue;
    if (group && match && !rival && !group.system) match.stored = group;
    else
      draft.refuse(
        'NOT_FOUND',
        `${quote(key)} cannot be adopted: it must be the key of a group here that is no system group, and the name of one new entry.`,
        ['adoptGroups'],
      );
  }

  const ids = new Map<Entry, number>();
  await inSlices(matches.values(), (match) => {
    const { entry, id, name = '', stored } = match;
    const ownerOf = (key: string) =>
      [draft.after, before]
        .map(({ groups }) => groups.byKey(key)?.record)
        .find((group) => group && group.id !== stored?.id);
    const namesake = ownerOf(name);
    const isShared = (byName.get(name)?.length ?? 0) > 1 && (!namesake || isMirrored(namesake));
    // A key that still fits is kept, since policy files and people know the group by it.
    const key =
      stored && [name, qualified(match)].includes(stored.key) ? stored.key : isShared ? qualified(match) : name;
    const [owner, fault] = [ownerOf(key), keyFault(key)];
    if (fault) findings.note('SKIPPED', 'group', stored?.key, entry.dn, `Its name ${fault}.`);
    else if (owner) {
      const whose =
        owner.directoryId === null
          ? 'a local group'
          : isMirrored(owner)
            ? 'another entry'
            : 'a group that has left the directory';
      findings.note(
        'CONFLICT',
        'group',
        key,
        entry.dn,
        `The name belongs to ${whose}. If it is the same group, adopt it.`,
      );
    }
    const granted = fault || owner ? stored?.key : key;
    if (granted === undefined) return;
    const group = {
      ...(stored ?? newGroup(draft.newId(), granted)),
      key: granted,
      directoryId: id,
      directoryDn: storableDn(entry.dn),
    };
    ids.set(entry, group.id);
    if (isSame(stored, group)) return;
    draft.put(group, []);
    findings.note(!stored ? 'CREATED' : stored.directoryId === id ? 'UPDATED' : 'ADOPTED', 'group', granted, entry.dn);
  });
  return ids;
}
