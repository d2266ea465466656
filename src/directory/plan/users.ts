import type { Snapshot } from '../../engine/snapshot';
import { isSame } from '../../model/changes';
import { storable, textFault } from '../../model/names';
import { newUser, valueIn, withFields, type UserRecord, type Values } from '../../model/records';
import { inSlices } from '../../model/slices';
import type { Draft } from '../../policy/draft';
import { renamed } from '../../policy/plans/users';
import { valueFault } from '../../rules/check';
import { fold, readValueText } from '../../rules/domain';
import type { Entry } from '../ldap/entry';
import { expiryOf, isDisabled, type Mapping } from '../mapping';
import type { Listing } from '../reading';
import { storableDn, type Findings } from './findings';
import type { Match } from './matching';

export interface PlannedUsers {
  readonly idsByEntry: ReadonlyMap<Entry, number>;
  /** Accounts whose entry is gone. */
  readonly leavers: ReadonlySet<number>;
  /** Accounts whose entry cannot be seen, and which stay as they are. */
  readonly held: ReadonlySet<number>;
}

/** The directory's block lies over a block set by hand, which is there again when the directory lifts its own. */
function withDirectoryBlock(user: UserRecord, isBlocked: boolean): UserRecord {
  if (isBlocked === (user.directoryBlock !== null)) return user;
  if (isBlocked) return { ...user, blocked: true, directoryBlock: user.blocked ? 'ALSO_BY_HAND' : 'ALONE' };
  return { ...user, blocked: user.directoryBlock === 'ALSO_BY_HAND', directoryBlock: null };
}

export async function planUsers(
  draft: Draft,
  listing: Listing,
  matches: readonly Match[],
  findings: Findings,
): Promise<PlannedUsers> {
  const takenOver = new Set(matches.flatMap(({ login }) => (login === undefined ? [] : fold(login))));
  const idsByEntry = new Map<Entry, number>();
  await inSlices(matches, (match) => {
    const { entry, id, stored, login = stored?.login ?? '' } = match;
    const named = renamed(stored ?? newUser(draft.newId(), login), login);
    const account: UserRecord = {
      ...named,
      formerLogins: named.formerLogins.filter((former) => !takenOver.has(former)),
    };
    const warn = (message: string) => findings.note('WARNING', 'user', login, entry.dn, message);
    const fields = {
      source: 'DIRECTORY',
      directoryId: id,
      directoryDn: storableDn(entry.dn),
      ...mappedFields(draft.before, entry, account, listing.mapping, warn),
    } as const;
    const user = withDirectoryBlock(withFields(account, fields), isDisabled(entry));
    idsByEntry.set(entry, user.id);
    if (isSame(stored, user)) return;
    draft.put(user, []);
    noteChange(findings, stored, user);
  });

  const present = new Set(idsByEntry.values());
  const [leavers, held] = [new Set<number>(), new Set<number>()];
  await inSlices(draft.before.livingUsers(), ({ record }) => {
    if (record.directoryId === null || present.has(record.id)) return;
    if (listing.isReferred(record.directoryDn ?? '')) {
      held.add(record.id);
      findings.note(
        'WARNING',
        'user',
        record.login,
        record.directoryDn,
        'It lies behind a referral, and was left as it is.',
      );
      return;
    }
    leavers.add(record.id);
    draft.put(withDirectoryBlock(record, true), []);
    if (record.directoryBlock === null)
      findings.note('BLOCKED', 'user', record.login, record.directoryDn, 'It is no longer in the directory.');
  });
  return { idsByEntry, leavers, held };
}

function noteChange(findings: Findings, was: UserRecord | undefined, is: UserRecord): void {
  const note = (action: Parameters<Findings['note']>[0], message?: string) =>
    findings.note(action, 'user', is.login, is.directoryDn, message);
  const disabled = is.directoryBlock === null ? undefined : 'It is disabled in the directory.';
  const fields = (['login', 'name', 'email', 'taxCode', 'attributes', 'validUntil', 'directoryDn'] as const).filter(
    (field) => !isSame(was?.[field], is[field]),
  );
  if (!was) note('CREATED', disabled);
  else if (was.directoryId !== is.directoryId) note('ADOPTED');
  else if (disabled && was.directoryBlock === null) note('BLOCKED', disabled);
  else if (was.blocked && !is.blocked) note('UNBLOCKED');
  else note('UPDATED', fields.length > 0 ? `Changed: ${fields.join(', ')}.` : undefined);
}

type Warn = (message: string) => void;

export function mappedFields(
  policy: Snapshot,
  entry: Entry,
  user: UserRecord,
  mapping: Mapping,
  warn: Warn,
): Partial<UserRecord> {
  const text = (attribute: string, chosen: string | null) => {
    const value = entry.text(attribute, chosen);
    return attribute === '' ? undefined : value === undefined ? null : storable(value);
  };
  const validUntil = mapping.isActiveDirectory ? expiryOf(entry) : undefined;
  const endsBeforeStart = typeof validUntil === 'number' && user.validFrom !== null && validUntil <= user.validFrom;
  return {
    name: text(mapping.nameAttribute, user.name),
    email: text(mapping.emailAttribute, user.email),
    taxCode: text(mapping.taxCodeAttribute, user.taxCode),
    attributes: mappedAttributes(policy, entry, user.attributes, mapping, warn),
    validUntil,
    validFrom: endsBeforeStart ? validUntil - 1 : undefined,
  };
}

/** A value that does not fit is dropped and not kept, since a lacking attribute gives no right and a stale one might. */
function mappedAttributes(policy: Snapshot, entry: Entry, stored: Values, { attributes }: Mapping, warn: Warn): Values {
  const values = new Map(Object.entries(stored));
  for (const { dimension: key, attribute } of attributes) {
    const dimension = policy.dimensions.get(key);
    const text = entry.text(attribute, String(valueIn(stored, key) ?? ''));
    values.delete(key);
    if (!dimension || text === undefined) continue;
    const value = readValueText(text, dimension.type) ?? text;
    const fault = valueFault(dimension, value) ?? (textFault(text) && `It ${textFault(text) ?? ''}.`);
    if (fault) warn(`Its ${attribute} was left out. ${fault}`);
    else values.set(key, value);
  }
  return Object.fromEntries(values);
}
