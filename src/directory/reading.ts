import { unescape } from 'node:querystring';
import { Control } from 'ldapts';
import { comparableDn } from '../model/distinguished-names';
import { during } from './ldap/causes';
import type { Connection } from './ldap/connection';
import type { Entry } from './ldap/entry';
import { groupAttributesOf, userAttributesOf, type Mapping } from './mapping';

/** All that a run needs of the directory, read before anything is planned. Entries are by their comparable DN. */
export interface Listing {
  readonly mapping: Mapping;
  readonly users: ReadonlyMap<string, Entry>;
  /** Those that are mirrored. */
  readonly groups: ReadonlyMap<string, Entry>;
  /** Those, and all others through which a membership may be nested. */
  readonly allGroups: ReadonlyMap<string, Entry>;
  readonly referrals: readonly string[];
  /** Whether an entry would lie in a part of the tree that another server holds. */
  isReferred(dn: string): boolean;
}

/** Active Directory refers every search of a domain to these, which hold no users. */
const OWN_PARTITIONS = /\/(DC=(Domain|Forest)DnsZones|CN=Configuration),/i;
/** ManageDsaIT, under which a server shows its referral entries instead of following them. */
const SHOW_REFERRALS = '2.16.840.1.113730.3.4.2';

class ShowReferrals extends Control {
  constructor() {
    super(SHOW_REFERRALS);
  }
}

/** Throws unless it has read everything. */
export async function readDirectory(
  connection: Connection,
  mapping: Mapping,
  onEntries: (count: number) => void,
): Promise<Listing> {
  const referrals = new Set<string>();

  async function search(what: string, bases: readonly string[], filter: string, attributes: string[]) {
    const entries = new Map<string, Entry>();
    for (const base of bases) {
      await during(`Searching for ${what} under ${base}`, async () => {
        for await (const page of connection.pages(base, { filter, attributes })) {
          for (const entry of page.entries) entries.set(comparableDn(entry.dn), entry);
          for (const url of page.referrals)
            if (!mapping.isActiveDirectory || !OWN_PARTITIONS.test(url)) referrals.add(url);
          onEntries(page.entries.length);
        }
      });
    }
    return entries;
  }

  const { syncGroups, otherGroupsFilter, base } = mapping;
  const users = await search('users', mapping.userBases, mapping.userFilter, userAttributesOf(mapping));
  const groups = await search(
    'groups',
    syncGroups ? mapping.groupBases : [],
    mapping.groupFilter,
    groupAttributesOf(mapping),
  );
  const others =
    syncGroups && otherGroupsFilter
      ? await search('nested groups', [base], otherGroupsFilter, groupAttributesOf(mapping))
      : [];
  const allGroups = new Map([...others, ...groups]);
  for (const group of allGroups.values())
    await during(`Reading the members of ${group.dn}`, () => completeMembers(connection, group));

  const referred = referrals.size > 0 ? await referredBranches(connection, base, [...referrals]) : [];
  const isReferred = (dn: string) =>
    referred.length > 0 && referred.some((branch) => comparableDn(dn).endsWith(branch));
  return { mapping, users, groups, allGroups, referrals: [...referrals], isReferred };
}

async function completeMembers(connection: Connection, group: Entry): Promise<void> {
  for (let range = group.rangeOf('member'); range;) {
    group.add('member', range.values);
    const { next } = range;
    if (next === undefined) return;
    const [rest] = await connection.some(group.dn, { scope: 'base', attributes: [`member;range=${next}-*`] });
    range = rest?.rangeOf('member');
    if (range?.start !== next || (range.next ?? Infinity) <= next)
      throw new Error(`The server gave no members from number ${next} on.`);
  }
}

/** A referral's URL names the branch as the other server calls it, which need not be its name here. */
async function referredBranches(connection: Connection, base: string, urls: string[]): Promise<string[]> {
  const options = { filter: '(objectClass=referral)', attributes: ['1.1'] };
  const here = await during('Searching for referrals', () => connection.some(base, options, new ShowReferrals()));
  const there = urls.map((url) => unescape(/^\w+:\/\/[^/]*\/([^?]*)/.exec(url)?.[1] ?? ''));
  return [...here.map(({ dn }) => dn), ...there].filter(Boolean).map(comparableDn);
}
