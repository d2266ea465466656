import type { GatewayRole } from '../../core/model/built-ins';
import { recordOf } from '../../core/model/changes';
import type { Path } from '../../core/model/errors';
import { isRightOrLink, type UserRecord } from '../../core/model/records';
import { say } from '../../core/text/sentence';
import { lacking } from '../../read/caller';
import type { Draft } from '../../write/draft';
import { lookUpManagedUser } from '../../write/plans/lookups';
import { refuseLogin } from '../../write/validation/uniqueness';
import type { PolicyFile } from './shape';

// The guards judge only the records that differ. But "nothing changed" would itself tell a caller what is stored.

/** The role that reads each section, and then those that write it. */
const SECTION_ROLES = {
  dimensions: ['varco.catalog.read', 'varco.catalog.extend', 'varco.values.extend'],
  areas: ['varco.catalog.read', 'varco.catalog.extend'],
  profiles: ['varco.profiles.read', 'varco.profiles.manage'],
  groups: ['varco.groups.read', 'varco.groups.manage'],
  users: ['varco.users.read', 'varco.users.manage'],
} satisfies Record<string, [GatewayRole, ...GatewayRole[]]>;

/** To prune a section is to go through all that it has, which takes the role that reads it. */
export function admitSections({ caller, notices }: Draft, file: PolicyFile, prune: boolean | undefined): void {
  if (!caller) return;
  for (const [section, roles] of Object.entries(SECTION_ROLES)) {
    const enough = prune ? [roles[0]] : roles;
    if (Reflect.get(file, section) && !enough.some((role) => caller.holds(role))) throw lacking(...enough);
  }
  if (prune && file.users && !caller.coversEveryone('varco.users.read')) notices.push(say('remote.prunesOnlyRead'));
}

/** False, with a problem noted, if the caller may neither read nor manage the user who has or had this login. */
export function admitUser(draft: Draft, login: string, stored: UserRecord | undefined, path: Path): boolean {
  const { caller } = draft;
  if (!caller || (stored && caller.reads(stored))) return true;
  // Whether or not there is such a user, so that logins cannot be probed.
  caller.require('varco.users.manage');
  if (!stored || caller.covers('varco.users.manage', stored)) return true;
  if (caller.knows(stored)) lookUpManagedUser(draft, login, path);
  else refuseLogin(draft, login, stored, [...path, 'login']);
  return false;
}

/** The guards judge a new value by the users and rules that there were, and those by the values that there were. */
export function checkValuesComeAlone(draft: Draft): void {
  if (!draft.caller || draft.caller.isFullAdministrator) return;
  const { edits } = draft;
  const added = edits.find(({ before, after }) => !before && after?.entity === 'value');
  if (added && edits.map(recordOf).some((record) => record.entity === 'user' || isRightOrLink(record)))
    draft.refuse('NEEDS_FULL_ADMINISTRATOR', say('remote.valuesFirst'), added.path);
}
