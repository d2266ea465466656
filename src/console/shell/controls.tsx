import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import icon from '../icon.svg';
import { setLanguage, t, useLanguage } from '../language/language';
import { signOut } from './session';

export const Brand = () => (
  <Group gap="xs" wrap="nowrap">
    <img src={icon} alt="" width={28} height={28} />
    <Text fw={700} size="lg">
      Varco
    </Text>
  </Group>
);

export const LanguageChoice = () => (
  <NativeSelect
    size="xs"
    aria-label={t('language')}
    value={useLanguage()}
    onChange={({ target }) => setLanguage(target.value)}
    data={[
      { value: 'en', label: 'English' },
      { value: 'it', label: 'Italiano' },
    ]}
  />
);

export const SignOutButton = () => (
  <Button
    variant="default"
    size="xs"
    onClick={() =>
      void signOut().catch(() =>
        notifications.show({ color: 'red', message: t('signOutFailed'), withCloseButton: false }),
      )
    }
  >
    {t('signOut')}
  </Button>
);
