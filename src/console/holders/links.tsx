import { Button, Group } from '@mantine/core';
import { useState } from 'react';
import {
  GroupMembersDocument,
  GroupProfilesDocument,
  ProfileGroupsDocument,
  ProfileUsersDocument,
  RemoveLinksDocument,
  SetLinksDocument,
  UserGroupsDocument,
  UserProfilesDocument,
  type HolderInput,
  type HolderType,
  type LinkFragment,
} from '../generated/operations';
import { t } from '../language/language';
import { RuleEditor } from '../rules/rule-editor';
import { ChangeDialog } from '../ui/change-form';
import { RowButton, useDialog, type Closable } from '../ui/layout';
import { Picker } from '../ui/pickers';
import { Tag } from '../ui/states';
import { PagedTable } from '../ui/tables';
import { HolderLink, LIMIT_COLUMNS, LIMIT_FIELDS, useLimits, ValidityFields } from './limits';

/** The holder that is shown, which end of its links is the other one, and what that is. */
const RELATIONS = {
  userGroups: { operation: UserGroupsDocument, own: 'USER', end: 'to', other: 'GROUP' },
  userProfiles: { operation: UserProfilesDocument, own: 'USER', end: 'to', other: 'PROFILE' },
  groupMembers: { operation: GroupMembersDocument, own: 'GROUP', end: 'from', other: 'USER' },
  groupProfiles: { operation: GroupProfilesDocument, own: 'GROUP', end: 'to', other: 'PROFILE' },
  profileUsers: { operation: ProfileUsersDocument, own: 'PROFILE', end: 'from', other: 'USER' },
  profileGroups: { operation: ProfileGroupsDocument, own: 'PROFILE', end: 'from', other: 'GROUP' },
} as const;

interface DialogProps extends Closable {
  other: HolderType;
  endsWith: (key: string) => { from: HolderInput; to: HolderInput };
  stored?: { key: string; link: LinkFragment; revision: number };
}

function LinkDialog({ other, endsWith, stored, onClose }: DialogProps) {
  const [key, setKey] = useState(stored?.key ?? '');
  const { bind, edited } = useLimits(stored?.link);
  return (
    <ChangeDialog
      title={stored ? `${t('edit')} ${key}` : t(`add.${other}`)}
      operation={SetLinksDocument}
      variables={{ links: [{ ...endsWith(key), ...edited }] }}
      revision={stored?.revision}
      fields={[...LIMIT_FIELDS, ...(stored ? [] : ['from', 'to'])]}
      guarded="rule"
      onClose={onClose}
    >
      {(refusals) => (
        <>
          {!stored && (
            <Picker
              required
              source={other}
              label={t(other)}
              value={key}
              onChange={setKey}
              error={refusals.errorAt('from') ?? refusals.errorAt('to')}
            />
          )}
          <RuleEditor tree={stored?.link.rule?.tree} refusals={refusals} {...bind('rule')} />
          <ValidityFields bind={bind} refusals={refusals} />
        </>
      )}
    </ChangeDialog>
  );
}

export function Links({ relation, of, editable }: { relation: keyof typeof RELATIONS; of: string; editable: boolean }) {
  const { operation, own, end, other } = RELATIONS[relation];
  const { dialog, open } = useDialog();
  function endsWith(key: string) {
    const [near, far] = [
      { type: own, key: of },
      { type: other, key },
    ];
    return end === 'to' ? { from: near, to: far } : { from: far, to: near };
  }
  const edit = (stored?: DialogProps['stored']) =>
    open((closable) => <LinkDialog other={other} endsWith={endsWith} stored={stored} {...closable} />);
  const remove = (key: string, revision: number) =>
    open((closable) => (
      <ChangeDialog
        title={`${t('remove')} ${key}`}
        operation={RemoveLinksDocument}
        variables={{ links: [endsWith(key)] }}
        revision={revision}
        {...closable}
      />
    ));
  return (
    <>
      {editable && (
        <Group>
          <Button variant="light" onClick={() => edit()}>
            {t(`add.${other}`)}
          </Button>
        </Group>
      )}
      <PagedTable
        label={other}
        operation={operation}
        variables={{ key: of }}
        pageIn={({ holder }) => holder?.list}
        columns={({ revision }) => ({
          [other]: (link: LinkFragment) => (
            <>
              <HolderLink holder={link[end]} /> {link.synced && <Tag tone="info">LDAP</Tag>}
            </>
          ),
          ...LIMIT_COLUMNS,
          actions:
            editable &&
            ((link) => {
              const { key } = link[end];
              return (
                <Group gap={0} wrap="nowrap">
                  <RowButton action="edit" of={key} onClick={() => edit({ key, link, revision })} />
                  <RowButton action="remove" of={key} disabled={link.synced} onClick={() => remove(key, revision)} />
                </Group>
              );
            }),
        })}
      />
      {dialog}
    </>
  );
}
