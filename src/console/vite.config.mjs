import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  base: '/console/',
  plugins: [react()],
  // The gateway puts a new nonce in its place in each reply.
  html: { cspNonce: '%NONCE%' },
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    license: { fileName: 'licenses.md' },
    // Libraries carry directives for React's compiler and server, neither of which is used.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
