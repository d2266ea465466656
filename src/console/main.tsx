import '@mantine/core/styles.css';
import '@mantine/dropzone/styles.css';
import '@mantine/notifications/styles.css';
import './console.css';
import { createTheme, MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/request';
import { App } from './shell/app';

const nonce = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? '';
// The scroll lock of dialogs looks for it under this name.
Object.assign(window, { __webpack_nonce__: nonce });

const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 9,
  defaultRadius: 'md',
  components: { Checkbox: { defaultProps: { radius: 'sm' }, styles: { label: { color: 'inherit' } } } },
  headings: { sizes: { h1: { fontSize: '1.5rem' }, h2: { fontSize: '1.2rem' }, h3: { fontSize: '1rem' } } },
});

createRoot(document.getElementById('root') as HTMLElement).render(
  <MantineProvider theme={theme} forceColorScheme="light" getStyleNonce={() => nonce}>
    <QueryClientProvider client={queryClient}>
      <Notifications limit={2} position="bottom-left" containerWidth={240} transitionDuration={0} />
      <App />
    </QueryClientProvider>
  </MantineProvider>,
);
