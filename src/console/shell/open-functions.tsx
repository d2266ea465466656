import { Anchor, CloseButton, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { t } from '../language/language';
import { linkTo, navigate } from './navigation';
import type { View } from './views';

interface OpenFunction {
  readonly view: View;
  readonly url: string;
}

/** The functions that have been opened, each with its last address. */
export function useOpenFunctions(current: View | undefined, address: string) {
  const [open, setOpen] = useState<readonly OpenFunction[]>([]);
  const known = open.find(({ view }) => view === current);
  if (current && known?.url !== address) {
    const entry = { view: current, url: address };
    setOpen(known ? open.map((other) => (other === known ? entry : other)) : [...open, entry]);
  }
  function close(closed: View) {
    const rest = open.filter(({ view }) => view !== closed);
    setOpen(rest);
    if (closed === current) navigate(rest.at(-1)?.url ?? '/');
  }
  return { open, close };
}

export const Switcher = ({ open, close, current }: ReturnType<typeof useOpenFunctions> & { current?: View }) =>
  open.length > 0 && (
    <Group component="nav" aria-label={t('openFunctions')} gap={6} mb="md">
      <Text size="xs" c="dimmed" fw={600}>
        {t('openFunctions')}
      </Text>
      {open.map(({ view, url }) => (
        <div key={view.name} className="open-function" data-tone={view === current ? 'info' : 'plain'}>
          <Anchor
            size="sm"
            c="inherit"
            fw={view === current ? 700 : 400}
            aria-current={view === current && 'page'}
            {...linkTo(url)}
          >
            {t(`view.${view.name}`)}
          </Anchor>
          <CloseButton
            size={24}
            iconSize={14}
            title={t('closeFunction')}
            aria-label={`${t('closeFunction')}: ${t(`view.${view.name}`)}`}
            onClick={() => close(view)}
          />
        </div>
      ))}
    </Group>
  );
