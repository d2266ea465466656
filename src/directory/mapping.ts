import type { Config } from '../config';
import type { DirectorySettings } from '../policy/settings/directory';
import { ACTIVE_DIRECTORY_ID } from '../policy/validation/directory-owned';
import { during } from './ldap/causes';
import type { Connection } from './ldap/connection';
import { printGuid, type Entry } from './ldap/entry';

const ACTIVE_DIRECTORY_CAPABILITY = '1.2.840.113556.1.4.800';

const DEFAULTS = {
  standard: {
    userFilter: '(|(objectClass=person)(objectClass=posixAccount))',
    groupFilter:
      '(|(objectClass=groupOfNames)(objectClass=groupOfUniqueNames)(objectClass=posixGroup)(objectClass=groupOfMembers)(objectClass=group))',
    idAttribute: 'entryUUID',
    loginAttribute: 'uid',
    nameAttribute: 'cn',
  },
  activeDirectory: {
    userFilter: '(&(objectCategory=person)(objectClass=user))',
    groupFilter: '(objectClass=group)',
    idAttribute: ACTIVE_DIRECTORY_ID,
    loginAttribute: 'sAMAccountName',
    nameAttribute: 'displayName',
  },
};

export type Mapping = Awaited<ReturnType<typeof mappingFor>>;

/** The settings, completed with what suits the server that its root DSE describes. */
export async function mappingFor(connection: Connection, settings: DirectorySettings, config: Config) {
  const [root] = await during("Reading the server's root DSE", () =>
    connection.some('', { scope: 'base', attributes: ['supportedCapabilities'] }),
  );
  const isActiveDirectory = root?.texts('supportedCapabilities').includes(ACTIVE_DIRECTORY_CAPABILITY) ?? false;
  const defaults = DEFAULTS[isActiveDirectory ? 'activeDirectory' : 'standard'];
  const base = config.ldapBaseDn ?? '';
  return {
    ...settings,
    isActiveDirectory,
    base,
    userBases: settings.userBases.length > 0 ? settings.userBases : [base],
    groupBases: settings.groupBases.length > 0 ? settings.groupBases : [base],
    userFilter: settings.userFilter ?? defaults.userFilter,
    groupFilter: settings.groupFilter ?? defaults.groupFilter,
    /** For groups that are not mirrored, but may be nested in one that is. */
    otherGroupsFilter:
      settings.groupFilter !== null || settings.groupBases.length > 0 ? defaults.groupFilter : undefined,
    idAttribute: settings.idAttribute ?? defaults.idAttribute,
    loginAttribute: settings.loginAttribute ?? defaults.loginAttribute,
    nameAttribute: settings.nameAttribute ?? defaults.nameAttribute,
    emailAttribute: settings.emailAttribute ?? 'mail',
    taxCodeAttribute: settings.taxCodeAttribute ?? '',
    groupKeyAttribute: settings.groupKeyAttribute ?? 'cn',
  };
}

export function userAttributesOf(mapping: Mapping): string[] {
  const { idAttribute, loginAttribute, nameAttribute, emailAttribute, taxCodeAttribute, attributes } = mapping;
  const own = mapping.isActiveDirectory
    ? ['userAccountControl', 'accountExpires', 'primaryGroupID', 'objectSid']
    : ['uid'];
  const mapped = attributes.map(({ attribute }) => attribute);
  return [
    ...new Set(
      [idAttribute, loginAttribute, nameAttribute, emailAttribute, taxCodeAttribute, ...mapped, ...own].filter(Boolean),
    ),
  ];
}

export const groupAttributesOf = ({ idAttribute, groupKeyAttribute }: Mapping): string[] => [
  idAttribute,
  groupKeyAttribute,
  'member',
  'uniqueMember',
  'memberUid',
  'objectSid',
];

/** What stays the same through every renaming and move, as `attribute=value`. */
export function idOf(entry: Entry, { idAttribute }: Mapping): string | undefined {
  if (idAttribute.toLowerCase() === ACTIVE_DIRECTORY_ID.toLowerCase()) {
    const bytes = entry.bytes(idAttribute);
    return bytes?.length === 16 ? `${ACTIVE_DIRECTORY_ID}=${printGuid(bytes)}` : undefined;
  }
  const value = entry.text(idAttribute);
  return value !== undefined && /^[ -~]{1,200}$/.test(value) ? `${idAttribute}=${value}`.toLowerCase() : undefined;
}

const DISABLED_FLAG = 2;
export const isDisabled = (entry: Entry): boolean =>
  (Number(entry.text('userAccountControl') ?? 0) & DISABLED_FLAG) !== 0;

/** `accountExpires` counts tenths of a microsecond from 1601. Zero and the largest number both mean never. */
export function expiryOf(entry: Entry): number | null {
  const ticks = Number(entry.text('accountExpires') ?? 0);
  const time = Math.round(ticks / 10_000) + Date.UTC(1601, 0);
  return ticks > 0 && time < Date.UTC(10_000, 0) ? time : null;
}
