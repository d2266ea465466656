import { Button, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { Operation } from '../../client';
import { useRead } from '../api/request';
import {
  AreaFunctionsDocument,
  AreasDocument,
  FunctionRolesDocument,
  MatchingRolesDocument,
  type AreaFunctionsQuery,
  type AreasQuery,
} from '../generated/operations';
import { t } from '../language/language';
import { labelOf } from '../rules/dimensions';
import { Empty, Loaded } from '../ui/states';

type Entry = AreasQuery['list']['nodes'][number];

interface LevelProps<Variables> {
  operation: Operation<AreasQuery | AreaFunctionsQuery, Variables>;
  variables: NoInfer<Variables>;
  children: (entry: Entry) => ReactNode;
}

/** One page of a level, and the next on request. */
function Level<Variables extends { after?: string | null }>({ operation, variables, children }: LevelProps<Variables>) {
  const [continued, setContinued] = useState(false);
  return (
    <Loaded query={useRead(operation, variables)}>
      {(data) => {
        const page = 'list' in data ? data.list : data.parent?.list;
        if (!page?.nodes.length) return <Empty />;
        return (
          <>
            <ul className="branch">
              {page.nodes.map((entry) => (
                <li key={entry.key}>{children(entry)}</li>
              ))}
            </ul>
            {page.pageInfo.hasNextPage &&
              (continued ? (
                <Level operation={operation} variables={{ ...variables, after: page.pageInfo.endCursor }}>
                  {children}
                </Level>
              ) : (
                <Button variant="subtle" size="compact-sm" onClick={() => setContinued(true)}>
                  {t('showMore')}
                </Button>
              ))}
          </>
        );
      }}
    </Loaded>
  );
}

function Branch({ entry, children }: { entry: Entry; children: ReactNode }) {
  const [expanded, setExpanded] = useState(false);
  const Chevron = expanded ? IconChevronDown : IconChevronRight;
  return (
    <>
      <UnstyledButton
        aria-expanded={expanded}
        onClick={() => setExpanded(!expanded)}
        py={4}
        fz="sm"
        fw={600}
        display="flex"
        style={{ alignItems: 'center', gap: 4 }}
      >
        <Chevron size={16} aria-hidden />
        {labelOf(entry)}
      </UnstyledButton>
      {expanded && children}
    </>
  );
}

export const RoleName = ({ role: { key, name } }: { role: Entry }) => (
  <>
    {name ?? key}{' '}
    {name && (
      <Text span size="xs" c="dimmed">
        {key}
      </Text>
    )}
  </>
);

/** Area, function, role. Each level is read when it is opened, and `children` draws a role. */
export function RoleTree({ children }: { children: (role: Entry) => ReactNode }) {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 200);
  const functionsOf = (area: Entry) => (
    <Level operation={AreaFunctionsDocument} variables={{ key: area.key }}>
      {(entry) => (
        <Branch entry={entry}>
          <Level operation={FunctionRolesDocument} variables={{ key: entry.key }}>
            {children}
          </Level>
        </Branch>
      )}
    </Level>
  );
  return (
    <Stack gap="xs">
      <TextInput
        type="search"
        label={t('searchRoles')}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div>
        {search ? (
          <Level key={search} operation={MatchingRolesDocument} variables={{ search }}>
            {children}
          </Level>
        ) : (
          <Level operation={AreasDocument} variables={{}}>
            {(area) => <Branch entry={area}>{functionsOf(area)}</Branch>}
          </Level>
        )}
      </div>
    </Stack>
  );
}
