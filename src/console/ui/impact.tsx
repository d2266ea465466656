import { Code, Stack } from '@mantine/core';
import type { Outcome } from '../api/use-change';
import type { RecordFragment, RunQuery } from '../generated/operations';
import { isMessage, t } from '../language/language';
import { Totals } from './layout';
import { Note, Tag } from './states';
import { DataTable, type Columns } from './tables';

type Impact = NonNullable<NonNullable<RunQuery['directoryRun']>['impact']>;

export const RuleText = ({ text }: { text?: string | null }) =>
  !text || text === 'true' ? t('everywhere') : <Code>{text}</Code>;

export function ImpactView({ impact: { users, gains, losses, truncated, entries } }: { impact: Impact }) {
  if (users === 0) return <Note tone="plain">{t('noImpact')}</Note>;
  return (
    <>
      <Totals totals={{ usersAffected: users, gains, losses }} />
      <DataTable
        label="impact"
        items={entries}
        columns={{
          USER: ({ login }) => login,
          role: ({ role, kind }) => (
            <>
              {role} {kind === 'ADMINISTER' && <Tag>{t(kind)}</Tag>}
            </>
          ),
          gains: ({ gained }) =>
            gained && (
              <>
                <Tag tone="good">+</Tag> <RuleText text={gained} />
              </>
            ),
          losses: ({ lost }) =>
            lost && (
              <>
                <Tag tone="bad">−</Tag> <RuleText text={lost} />
              </>
            ),
        }}
      />
      {truncated && <Note tone="plain">{t('impactCut')}</Note>}
    </>
  );
}

/** What is worth showing of a record that is added or removed whole. */
const TELLING_FIELDS = /^(rule|valid|name|email|attributes)/;

function differencesOf({ entity, before, after }: RecordFragment) {
  const [old, fresh] = [before, after].map((side) => {
    const { value, ...fields } = (side ?? {}) as Record<string, unknown>;
    // A setting keeps its fields one level down.
    return entity === 'SETTING' ? (value as typeof fields | undefined) : fields;
  });
  const print = (value: unknown) =>
    typeof value === 'string' ? value : JSON.stringify(value ?? null).replace(/^(null|\[\]|\{\})$/, '—');
  return Object.keys({ ...old, ...fresh })
    .map((field) => ({ field, from: print(old?.[field]), to: print(fresh?.[field]) }))
    .filter(
      ({ field, from, to }) =>
        from !== to && (entity === 'SETTING' || !!before === !!after || TELLING_FIELDS.test(field)),
    );
}

export const RECORD_COLUMNS: Columns<RecordFragment> = {
  action: ({ action }) => (
    <Tag tone={({ ADDED: 'good', CHANGED: 'info', REMOVED: 'bad' } as const)[action]}>{t(action)}</Tag>
  ),
  record: ({ text }) => text,
  details: (record) =>
    differencesOf(record).map(({ field, from, to }) => (
      <div key={field}>
        {isMessage(field) ? t(field) : field}: {!!record.before && <Code>{from}</Code>}
        {record.action === 'CHANGED' && ' → '}
        {!!record.after && <Code>{to}</Code>}
      </div>
    )),
};

const reveal = (element: HTMLElement | null) => element?.closest('[role=dialog]')?.scrollBy(0, element.offsetHeight);

/** What a change touches, and who gains and loses by it. */
export function OutcomeView({ outcome: { changed, notices, impact, records } }: { outcome: Outcome }) {
  if (changed === 0) return <Note tone="plain">{t('nothingChanges')}</Note>;
  const entries = impact?.entries.map(({ user, role, kind, gained, lost }) => ({
    login: user.login,
    role: role.key,
    kind,
    gained: gained?.text ?? null,
    lost: lost?.text ?? null,
  }));
  return (
    <Stack ref={reveal} gap="sm" mah="50vh" style={{ overflowY: 'auto' }}>
      {notices.map((notice) => (
        <Note key={notice} tone="caution">
          {notice}
        </Note>
      ))}
      <Stack gap="sm">
        {impact && entries && <ImpactView impact={{ ...impact, entries }} />}
        <DataTable label="records" items={records.nodes} total={records.totalCount} columns={RECORD_COLUMNS} />
      </Stack>
    </Stack>
  );
}
