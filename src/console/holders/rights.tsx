import { Button, Checkbox, Group, Input, NativeSelect, Paper } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useRead } from '../api/request';
import {
  AddRightsDocument,
  DeleteRightsDocument,
  GroupDenialsDocument,
  GroupRightsDocument,
  ProfileRightsDocument,
  RoleDocument,
  UpdateRightDocument,
  UserDenialsDocument,
  UserRightsDocument,
  type Effect,
  type HolderInput,
  type RightFragment,
} from '../generated/operations';
import { optionsOf, t } from '../language/language';
import { RuleEditor } from '../rules/rule-editor';
import { useCaller } from '../shell/session';
import { ChangeDialog } from '../ui/change-form';
import { useFields } from '../ui/form';
import { RowButton, useDialog, type Closable } from '../ui/layout';
import { MultiPicker } from '../ui/pickers';
import type { PlacedRefusals } from '../ui/refusals';
import { PagedTable } from '../ui/tables';
import { LIMIT_COLUMNS, LIMIT_FIELDS, NoteField, useLimits, useRecordName, ValidityFields } from './limits';
import { RoleName, RoleTree } from './role-tree';

const OPERATIONS = {
  ALLOW: { USER: UserRightsDocument, GROUP: GroupRightsDocument, PROFILE: ProfileRightsDocument },
  DENY: { USER: UserDenialsDocument, GROUP: GroupDenialsDocument },
};

type Subject =
  | { holder: HolderInput; effect: 'ALLOW' }
  | { holder: HolderInput & { type: 'USER' | 'GROUP' }; effect: 'DENY' };

/** Adds rights or denials, or edits the one given. */
function RightDialog({
  holder,
  effect,
  right,
  ...props
}: Closable & { title: string; holder: HolderInput; effect: Effect; right?: RightFragment; revision?: number }) {
  const seesCatalogue = useCaller().can('catalog.read');
  const chosen = useFields({ roles: right ? [right.role.key] : [], kind: right?.kind ?? 'USE' });
  const { roles, kind } = chosen.values;
  const { bind, edited } = useLimits(right);
  const [first = ''] = roles;
  const { data } = useRead(RoleDocument, { key: first }, { enabled: seesCatalogue && first !== '' });
  const shared = { ...props, fields: [...LIMIT_FIELDS, ...(right ? [] : ['role'])], guarded: 'rule' };
  const fields = (refusals: PlacedRefusals) => (
    <>
      {!right && (
        <>
          {seesCatalogue && (
            <Checkbox.Group {...chosen.bind('roles')}>
              <Input.Label labelElement="div">{t('catalogue')}</Input.Label>
              <Paper withBorder p="xs" mah={260} style={{ overflowY: 'auto' }}>
                <RoleTree>{(role) => <Checkbox py={4} value={role.key} label={<RoleName role={role} />} />}</RoleTree>
              </Paper>
            </Checkbox.Group>
          )}
          <Group align="flex-start">
            <MultiPicker
              flex={1}
              source="role"
              label={t('roles')}
              error={refusals.errorAt('role')}
              {...chosen.bind('roles')}
            />
            <NativeSelect label={t('kind')} data={optionsOf(['USE', 'ADMINISTER'])} {...chosen.bind('kind')} />
          </Group>
        </>
      )}
      <RuleEditor
        tree={right?.rule?.tree}
        dimensions={data?.role?.function.dimensions}
        refusals={refusals}
        {...bind('rule')}
      />
      <ValidityFields bind={bind} refusals={refusals} stored={right} />
      <NoteField bind={bind} refusals={refusals} />
    </>
  );
  const rights = roles.map((role) => ({ holder, effect, role, kind, ...edited }));
  return right ? (
    <ChangeDialog operation={UpdateRightDocument} variables={{ id: right.id, input: edited }} {...shared}>
      {fields}
    </ChangeDialog>
  ) : (
    <ChangeDialog operation={AddRightsDocument} variables={{ rights }} {...shared}>
      {fields}
    </ChangeDialog>
  );
}

/** A holder's rights or denials. `locked` shows that nobody may change them, whatever their roles. */
export function Rights({ editable, locked = false, ...subject }: Subject & { editable: boolean; locked?: boolean }) {
  const { holder, effect } = subject;
  const operation = subject.effect === 'DENY' ? OPERATIONS.DENY[subject.holder.type] : OPERATIONS.ALLOW[holder.type];
  const { dialog, open } = useDialog();
  const nameOf = useRecordName(({ role, kind }: RightFragment) =>
    kind === 'USE' ? role.key : `${role.key}, ${t(kind)}`,
  );
  const edit = (title: string, right?: RightFragment, revision?: number) =>
    open((closable) => <RightDialog {...subject} title={title} right={right} revision={revision} {...closable} />);
  const remove = (title: string, { id }: RightFragment, revision: number) =>
    open((closable) => (
      <ChangeDialog
        title={title}
        operation={DeleteRightsDocument}
        variables={{ ids: [id] }}
        revision={revision}
        {...closable}
      />
    ));
  return (
    <>
      {editable && (
        <Group>
          <Button
            variant="light"
            disabled={locked}
            leftSection={locked && <IconLock size={16} aria-hidden />}
            onClick={() => edit(t(`add.${effect}`))}
          >
            {t(`add.${effect}`)}
          </Button>
        </Group>
      )}
      <PagedTable
        label={effect === 'DENY' ? 'denials' : 'rights'}
        operation={operation}
        variables={{ key: holder.key }}
        pageIn={(data) => data.holder?.list}
        columns={({ revision, holder: shown }) => ({
          role: ({ role }) => <RoleName role={role} />,
          kind: ({ kind }) => t(kind),
          ...LIMIT_COLUMNS,
          actions:
            editable &&
            ((right) => {
              if (locked) return <IconLock size={16} role="img" aria-label={t('locked')} />;
              const name = nameOf(right, shown?.list.nodes);
              return (
                <Group gap={0} wrap="nowrap">
                  <RowButton action="edit" of={name} onClick={() => edit(`${t('edit')} ${name}`, right, revision)} />
                  <RowButton
                    action="remove"
                    of={name}
                    onClick={() => remove(`${t('remove')} ${name}`, right, revision)}
                  />
                </Group>
              );
            }),
        })}
      />
      {dialog}
    </>
  );
}
