import { Checkbox, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useChange } from '../../api/use-change';
import { ImportUsersDocument, type DateOrder, type ImportMode } from '../../generated/operations';
import { optionsOf, t } from '../../language/language';
import { Review } from '../../ui/change-form';
import { Form, useFields } from '../../ui/form';
import { Panel, Row } from '../../ui/layout';
import { Failure } from '../../ui/states';
import { Applied } from '../changes/undo';
import { ColumnMapping, RowReport } from './report';

const base64Of = (file: File) =>
  new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^data:(.*,)?/, ''));
    reader.onerror = () => reject(new Error(reader.error?.message));
    reader.readAsDataURL(file);
  });

const OPTIONS = {
  mode: 'BOTH' as ImportMode,
  dateOrder: '' as DateOrder | '',
  sheet: '',
  skipInvalid: false,
  clearEmpty: false,
  replaceMemberships: false,
};

function ImportForm({ file }: { file: string }) {
  const { values, bind, bindCheck } = useFields(OPTIONS);
  const [mapped, setMapped] = useState<Record<string, string>>({});
  const mappings = Object.entries(mapped).map(([column, field]) => ({ column, field }));
  const change = useChange({
    operation: ImportUsersDocument,
    variables: {
      input: { ...values, dateOrder: values.dateOrder || null, sheet: values.sheet || null, file, mappings },
    },
  });
  useEffect(() => change.preview(), []);
  const { result, lastResult } = change;
  return (
    <Form onSubmit={change.preview}>
      <Panel title={t('columns')}>
        <ColumnMapping columns={lastResult?.columns ?? []} mapped={mapped} onChange={setMapped} />
        <Row>
          <NativeSelect label={t('mode')} data={optionsOf(['BOTH', 'CREATE', 'UPDATE'])} {...bind('mode')} />
          <NativeSelect
            label={t('dateOrder')}
            data={[{ value: '', label: t('automatic') }, ...optionsOf(['DAY_FIRST', 'MONTH_FIRST'])]}
            {...bind('dateOrder')}
          />
          <TextInput label={t('sheet')} placeholder={t('automatic')} {...bind('sheet')} />
        </Row>
        <Group>
          {(['skipInvalid', 'clearEmpty', 'replaceMemberships'] as const).map((key) => (
            <Checkbox key={key} label={t(key)} {...bindCheck(key)} />
          ))}
        </Group>
      </Panel>
      <Panel title={t('preview')}>
        {result && <RowReport result={result} />}
        {change.applied && result && <Applied revision={result.revision} />}
        <Review change={change} />
      </Panel>
    </Form>
  );
}

export function ImportUsers() {
  const {
    mutate: read,
    data,
    variables,
    error,
    submittedAt,
  } = useMutation({ mutationFn: base64Of, networkMode: 'always' });
  return (
    <>
      <Dropzone multiple={false} onDrop={([file]) => file && read(file)} inputProps={{ 'aria-label': t('file') }}>
        <Stack align="center" gap={4} py="sm">
          <IconUpload aria-hidden />
          <Text fw={600}>{variables?.name ?? t('dropFile')}</Text>
          <Text size="sm" c="dimmed">
            {t('fileKinds')}
          </Text>
        </Stack>
      </Dropzone>
      <Failure error={error} />
      {data !== undefined && <ImportForm key={submittedAt} file={data} />}
    </>
  );
}
