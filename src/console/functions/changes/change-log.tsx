import { Group, NativeSelect, Text, TextInput } from '@mantine/core';
import {
  ChangeRecordsDocument,
  ChangesDocument,
  type ChangeRecordsQuery,
  type ChangeSelection,
} from '../../generated/operations';
import { formatTime, optionsOf, t } from '../../language/language';
import { useView } from '../../shell/navigation';
import { useCaller } from '../../shell/session';
import { RECORD_COLUMNS } from '../../ui/impact';
import { Dialog, Panel, Row, RowButton, useDialog, type Closable } from '../../ui/layout';
import { FilterPicker } from '../../ui/pickers';
import { Tag } from '../../ui/states';
import { PagedTable } from '../../ui/tables';
import { UndoDialog } from './undo';

const ENTRY_POINTS = ['GRAPHQL', 'IMPORT', 'DIRECTORY', 'POLICY_FILE', 'COMMAND_LINE', 'SYSTEM'] as const;

const RecordsDialog = ({ revision, onClose }: Closable & { revision: number }) => (
  <Dialog title={`${t('revision')} ${revision}`} onClose={onClose}>
    <PagedTable
      label="records"
      operation={ChangeRecordsDocument}
      variables={{ revision }}
      pageIn={({ change }: ChangeRecordsQuery) => change?.records}
      columns={RECORD_COLUMNS}
    />
  </Dialog>
);

export function Changes({ where }: { where: ChangeSelection }) {
  const { dialog, open } = useDialog();
  const { can } = useCaller();
  const writes = can('users.manage') || can('groups.manage') || can('profiles.manage');
  return (
    <>
      <PagedTable
        label="view.changes"
        operation={ChangesDocument}
        variables={{ where }}
        pageIn={({ changes }) => changes}
        columns={{
          revision: ({ revision }) => revision,
          time: ({ time }) => formatTime(time),
          author: ({ actor, entryPoint }) => actor?.login ?? t(entryPoint),
          records: ({ records: { nodes, totalCount }, reverts }) => (
            <>
              {reverts !== null && <Tag tone="caution">{t('undoes', { revision: reverts })}</Tag>}
              {nodes.map(({ action, text }, index) => (
                <div key={index}>
                  {t(action)}: {text}
                </div>
              ))}
              {totalCount > nodes.length && (
                <Text size="xs" c="dimmed">
                  {t('andMore', { count: totalCount - nodes.length })}
                </Text>
              )}
            </>
          ),
          reason: ({ reason }) => reason,
          actions: ({ revision, entryPoint }) => (
            <Group gap={0} wrap="nowrap">
              <RowButton
                action="details"
                of={String(revision)}
                onClick={() => open((closable) => <RecordsDialog revision={revision} {...closable} />)}
              />
              {writes && entryPoint !== 'SYSTEM' && (
                <RowButton
                  action="undo"
                  of={String(revision)}
                  onClick={() => open((closable) => <UndoDialog revision={revision} {...closable} />)}
                />
              )}
            </Group>
          ),
        }}
      />
      {dialog}
    </>
  );
}

export function ChangeLog() {
  const {
    parameters: { actor, since, until, through },
    bind,
  } = useView();
  return (
    <Panel>
      <Row>
        <FilterPicker source="USER" label={t('author')} {...bind('actor')} />
        <NativeSelect
          label={t('source')}
          data={[{ value: '', label: t('all') }, ...optionsOf(ENTRY_POINTS)]}
          {...bind('through')}
        />
        <TextInput type="date" label={t('since')} {...bind('since')} />
        <TextInput type="date" label={t('until')} {...bind('until')} />
      </Row>
      <Changes where={{ actor, since, until, entryPoint: ENTRY_POINTS.find((known) => known === through) }} />
    </Panel>
  );
}
