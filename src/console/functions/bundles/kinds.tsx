import { Group } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import type { Operation } from '../../../client';
import {
  CreateGroupDocument,
  CreateProfileDocument,
  DeleteGroupDocument,
  DeleteProfileDocument,
  GroupDocument,
  GroupsDocument,
  ProfileDocument,
  ProfilesDocument,
  UpdateGroupDocument,
  UpdateProfileDocument,
  type GroupQuery,
  type GroupQueryVariables,
  type GroupsQueryVariables,
  type ProfileQuery,
} from '../../generated/operations';
import { t } from '../../language/language';
import { Tag } from '../../ui/states';
import type { Page } from '../../ui/tables';

/** A group or a profile. The two are administered alike. */
export type Bundle = NonNullable<GroupQuery['bundle'] | ProfileQuery['bundle']>;

export interface Kind {
  type: 'GROUP' | 'PROFILE';
  plural: 'groups' | 'profiles';
  list: Operation<{ list: Page<Bundle> }, GroupsQueryVariables>;
  read: Operation<{ revision: number; bundle: Bundle | null }, GroupQueryVariables>;
  create: typeof CreateGroupDocument;
  update: typeof UpdateGroupDocument;
  remove: typeof DeleteGroupDocument;
}

export const GROUPS: Kind = {
  type: 'GROUP',
  plural: 'groups',
  list: GroupsDocument,
  read: GroupDocument,
  create: CreateGroupDocument,
  update: UpdateGroupDocument,
  remove: DeleteGroupDocument,
};
export const PROFILES: Kind = {
  type: 'PROFILE',
  plural: 'profiles',
  list: ProfilesDocument,
  read: ProfileDocument,
  create: CreateProfileDocument,
  update: UpdateProfileDocument,
  remove: DeleteProfileDocument,
};

export function protectionOf(bundle: Bundle) {
  if ('system' in bundle) return bundle.system ? 'systemGroup' : undefined;
  return ({ SYSTEM: 'systemProfile', PREDEFINED: 'predefinedProfile', CUSTOM: undefined } as const)[bundle.type];
}

export function BundleType({ bundle }: { bundle: Bundle }) {
  const protection = protectionOf(bundle);
  return (
    <Group gap={4}>
      {protection ? (
        <Tag tone="caution">
          <IconLock size={13} aria-hidden />
          {t(protection)}
        </Tag>
      ) : (
        <Tag>{t('custom')}</Tag>
      )}
      {'directoryDn' in bundle && bundle.directoryDn && <Tag tone="info">LDAP</Tag>}
    </Group>
  );
}
