import { Button, NativeSelect, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { lazy, Suspense } from 'react';
import { useRead } from '../../api/request';
import { LoginsDocument, LoginTotalsDocument, type LoginSelection, type TimeUnit } from '../../generated/operations';
import { formatTime, optionsOf, t } from '../../language/language';
import { useView } from '../../shell/navigation';
import { Panel, Row } from '../../ui/layout';
import { Failure, Loaded, Loading, Tag } from '../../ui/states';
import { PagedTable } from '../../ui/tables';
import { exportLogins } from './export';

const Chart = lazy(() => import('./chart'));
const EVENTS = [
  'SIGN_IN',
  'SIGN_OUT',
  'PASSWORD_CHANGE',
  'PASSWORD_RESET',
  'UNLOCK',
  'SESSIONS_END',
  'KEY_CREATION',
  'KEY_REVOCATION',
  'CREDENTIALS_CLEAR',
] as const;
const METHODS = ['PASSWORD', 'DIRECTORY', 'OIDC', 'API_KEY', 'SESSION', 'DIRECTORY_TEST', 'COMMAND_LINE'] as const;

function Trend({ where, per }: { where: LoginSelection; per: TimeUnit }) {
  const [asked] = useDebouncedValue(JSON.stringify(where), 300);
  return (
    <Loaded
      query={useRead(LoginTotalsDocument, { where: JSON.parse(asked) as LoginSelection, per }, { keepPrevious: true })}
    >
      {({ loginTotals }) =>
        loginTotals.length > 0 && (
          <Suspense fallback={<Loading />}>
            <Chart totals={loginTotals} per={per} />
          </Suspense>
        )
      }
    </Loaded>
  );
}

export function Logins() {
  const { parameters, bind } = useView();
  const { login, address, since, until, outcome } = parameters;
  const where = {
    login: login && `*${login}*`,
    address,
    since,
    until,
    succeeded: outcome ? outcome === 'successes' : undefined,
    event: EVENTS.find((event) => event === parameters.event),
    method: METHODS.find((method) => method === parameters.method),
  };
  const download = useMutation({ mutationFn: exportLogins });
  const all = { value: '', label: t('all') };
  return (
    <Panel>
      <Row>
        <TextInput type="search" label={t('login')} {...bind('login')} />
        <NativeSelect label={t('outcome')} data={[all, ...optionsOf(['successes', 'failures'])]} {...bind('outcome')} />
        <NativeSelect label={t('event')} data={[all, ...optionsOf(EVENTS)]} {...bind('event')} />
        <NativeSelect label={t('method')} data={[all, ...optionsOf(METHODS)]} {...bind('method')} />
        <TextInput label={t('address')} {...bind('address')} />
        <TextInput type="date" label={t('since')} {...bind('since')} />
        <TextInput type="date" label={t('until')} {...bind('until')} />
        <NativeSelect
          label={t('countBy')}
          data={[{ value: '', label: t('DAY') }, ...optionsOf(['HOUR'])]}
          {...bind('per')}
        />
        <Button variant="default" loading={download.isPending} onClick={() => download.mutate(where)}>
          {t('exportCsv')}
        </Button>
      </Row>
      <Failure error={download.error} />
      <Trend where={where} per={parameters.per === 'HOUR' ? 'HOUR' : 'DAY'} />
      <PagedTable
        label="view.logins"
        operation={LoginsDocument}
        variables={{ where }}
        pageIn={({ logins }) => logins}
        columns={{
          time: ({ time }) => formatTime(time),
          login: (entry) => entry.login,
          event: ({ event, actor }) => `${t(event)}${actor ? ` (${actor})` : ''}`,
          method: ({ method }) => t(method),
          outcome: ({ succeeded, cause }) => (
            <Tag tone={succeeded ? 'good' : 'bad'}>{t(succeeded ? 'SUCCEEDED' : (cause ?? 'FAILED'))}</Tag>
          ),
          address: (entry) => <span title={entry.userAgent ?? undefined}>{entry.address ?? '—'}</span>,
        }}
      />
    </Panel>
  );
}
