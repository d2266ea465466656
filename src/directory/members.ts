import { comparableDn, comparableValue } from '../model/distinguished-names';
import { gather } from '../model/gather';
import { inSlices } from '../model/slices';
import type { Entry } from './ldap/entry';
import type { Listing } from './reading';

export interface Members {
  readonly users: Set<Entry>;
  /** Its own members that are neither a user nor a group that was read. */
  readonly strangers: string[];
  /** False if a member lies behind a referral, so that there may be more. */
  readonly isComplete: boolean;
}

interface Direct extends Members {
  readonly groups: Entry[];
  isComplete: boolean;
}

/** The members of each mirrored group, with nested groups flattened. */
export async function membersOf(listing: Listing): Promise<Map<Entry, Members>> {
  const direct = await directMembers(listing);
  const flattened = new Map<Entry, Members>();
  await inSlices(listing.groups.values(), (group) => {
    const users = new Set<Entry>();
    let isComplete = true;
    // A set visits what is added while it is walked, and each once, so a cycle ends.
    const nested = new Set([group]);
    for (const each of nested) {
      const own = direct.get(each);
      own?.users.forEach((user) => users.add(user));
      own?.groups.forEach((inner) => nested.add(inner));
      isComplete &&= own?.isComplete ?? true;
    }
    flattened.set(group, { users, isComplete, strangers: direct.get(group)?.strangers ?? [] });
  });
  return flattened;
}

async function directMembers(listing: Listing): Promise<Map<Entry, Direct>> {
  const { users, allGroups } = listing;
  const uids = [...users.values()].flatMap((user) =>
    user.texts('uid').map((uid) => [comparableValue(uid), user] as const),
  );
  const byUid = gather(uids, (pair) => pair);
  const byPrimaryGroup = gather(users.values(), (user) => [primaryGroupSidOf(user), user]);
  const direct = new Map<Entry, Direct>();

  for (const group of allGroups.values()) {
    const sid = group.bytes('objectSid')?.toString('hex');
    const own: Direct = {
      users: new Set(sid ? byPrimaryGroup.get(sid) : []),
      groups: [],
      strangers: [],
      isComplete: true,
    };
    direct.set(group, own);
    const unique = group.texts('uniqueMember').map((dn) => dn.replace(/#'[01]*'B$/, ''));
    await inSlices(group.texts('member').concat(unique), (dn) => {
      const key = comparableDn(dn);
      const [user, inner] = [users.get(key), allGroups.get(key)];
      if (user) own.users.add(user);
      if (inner) own.groups.push(inner);
      if (user || inner || dn === '') return;
      if (listing.isReferred(dn)) own.isComplete = false;
      else own.strangers.push(dn);
    });
    await inSlices(group.texts('memberUid'), (uid) => {
      // A uid that two people have names neither.
      const [user, rival] = byUid.get(comparableValue(uid)) ?? [];
      if (user && !rival) own.users.add(user);
      else own.strangers.push(uid);
    });
  }
  return direct;
}

/** Active Directory leaves a user's primary group out of its `member`. Its SID is the user's with another last part. */
function primaryGroupSidOf(user: Entry): string | undefined {
  const [sid, rid] = [user.bytes('objectSid'), Number(user.text('primaryGroupID'))];
  if (!sid || sid.length < 12 || !(rid >= 0 && rid < 2 ** 32)) return undefined;
  const groupSid = Buffer.from(sid);
  groupSid.writeUInt32LE(rid, groupSid.length - 4);
  return groupSid.toString('hex');
}
