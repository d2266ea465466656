import { Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../language/language';
import { Link, useView } from '../shell/navigation';
import { Panel } from '../ui/layout';

/** The frame of one user, group or profile. The way back keeps the list's filters. */
export function HolderPage({ children }: { children: ReactNode }) {
  const { urlWith } = useView();
  return (
    <Panel>
      <div>
        <Link to={urlWith({ key: undefined, tab: undefined })}>← {t('backToList')}</Link>
      </div>
      {children}
    </Panel>
  );
}

export const HolderTitle = ({ title, children }: { title: string; children: ReactNode }) => (
  <Group gap="sm">
    <Title order={2} style={{ overflowWrap: 'anywhere' }}>
      {title}
    </Title>
    {children}
  </Group>
);
