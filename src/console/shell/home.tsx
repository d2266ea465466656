import { Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { t } from '../language/language';
import { linkTo } from './navigation';
import { useCaller } from './session';
import type { View } from './views';

export function Home({ views, urlFor }: { views: readonly View[]; urlFor: (view: View) => string }) {
  const { name, login } = useCaller();
  return (
    <Stack>
      <Title order={1}>{t('welcome', { name: name ?? login })}</Title>
      <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
        {views.map((view) => (
          <Paper key={view.name} component="a" withBorder p="md" c="inherit" {...linkTo(urlFor(view))}>
            <Group gap="xs" c="indigo" wrap="nowrap">
              <view.icon size={20} aria-hidden />
              <Text fw={600}>{t(`view.${view.name}`)}</Text>
            </Group>
            <Text size="sm" c="dimmed" mt={4}>
              {t(`about.${view.name}`)}
            </Text>
          </Paper>
        ))}
      </SimpleGrid>
    </Stack>
  );
}
