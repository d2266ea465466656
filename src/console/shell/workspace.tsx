import { AppShell, Burger, Divider, Group, NavLink, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Suspense, useEffect } from 'react';
import { t } from '../language/language';
import { Boundary, Loading, Note } from '../ui/states';
import { Brand, LanguageChoice, SignOutButton } from './controls';
import { Home } from './home';
import { linkTo, urlOf, useAddress, ViewContext } from './navigation';
import { Switcher, useOpenFunctions } from './open-functions';
import { useCaller } from './session';
import { EXTRAS, FUNCTIONS, type View } from './views';

const ROOM_FOR_MENU = '(min-width: 900px)';

export function Workspace() {
  const { can, name, login } = useCaller();
  const [menuShown, menu] = useDisclosure(matchMedia(ROOM_FOR_MENU).matches);
  const address = useAddress();
  const asked = /^\/console\/([^?]+)/.exec(address)?.[1];
  const views = [...FUNCTIONS, ...EXTRAS].filter(({ needs }) => !needs || can(needs));
  const current = views.find((view) => view.name === asked);
  const { open: opened, close } = useOpenFunctions(current, address);
  const open = opened.filter(({ view }) => views.includes(view));
  const urlFor = (wanted: View) => open.find(({ view }) => view === wanted)?.url ?? urlOf(wanted.name);
  const title = current ? `${t(`view.${current.name}`)} · Varco` : 'Varco';
  useEffect(() => {
    document.title = title;
    scrollTo(0, 0);
  }, [title]);
  const entriesOf = (section: readonly View[]) =>
    section
      .filter((view) => views.includes(view))
      .map((view) => (
        <NavLink
          key={view.name}
          label={t(`view.${view.name}`)}
          leftSection={<view.icon size={18} aria-hidden />}
          active={view === current}
          aria-current={view === current && 'page'}
          {...linkTo(urlFor(view))}
        />
      ));

  return (
    <AppShell
      header={{ height: 52 }}
      navbar={{ width: menuShown ? 250 : 0, breakpoint: 0 }}
      padding="lg"
      transitionDuration={0}
    >
      <AppShell.Header px="md">
        <a className="skip-link" href="#content">
          {t('skipToContent')}
        </a>
        <Group h="100%" wrap="nowrap">
          <Burger size="sm" aria-label={t('menu')} aria-expanded={menuShown} onClick={menu.toggle} />
          <Brand />
          <Text size="sm" ml="auto" truncate>
            {name ?? login}
          </Text>
          <LanguageChoice />
          <SignOutButton />
        </Group>
      </AppShell.Header>
      {menuShown && (
        <AppShell.Navbar aria-label={t('menu')} p="xs" style={{ overflowY: 'auto' }}>
          {entriesOf(FUNCTIONS)}
          <Divider my="xs" />
          {entriesOf(EXTRAS)}
        </AppShell.Navbar>
      )}
      <AppShell.Main id="content" tabIndex={-1}>
        <Switcher open={open} close={close} current={current} />
        {!asked && <Home views={views} urlFor={urlFor} />}
        {asked && !current && <Note tone="caution">{t('noSuchView')}</Note>}
        {open.map(({ view, url }) => (
          <div key={view.name} hidden={view !== current}>
            <ViewContext value={{ name: view.name, url, shown: view === current }}>
              <Stack>
                <div>
                  <Title order={1}>{t(`view.${view.name}`)}</Title>
                  <Text size="sm" c="dimmed">
                    {t(`about.${view.name}`)}
                  </Text>
                </div>
                <Boundary>
                  <Suspense fallback={<Loading />}>
                    <view.page />
                  </Suspense>
                </Boundary>
              </Stack>
            </ViewContext>
          </div>
        ))}
      </AppShell.Main>
    </AppShell>
  );
}
