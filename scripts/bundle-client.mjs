import { build } from 'esbuild';

const shared = { bundle: true, target: 'es2022', logLevel: 'warning' };

// The client has its two small libraries inside, so that a page can load it as it is.
await build({ ...shared, entryPoints: ['src/client/index.ts'], format: 'esm', outfile: 'dist/client/index.mjs' });
await build({ ...shared, entryPoints: ['src/client/index.ts'], format: 'cjs', outfile: 'dist/client/index.cjs' });

// CommonJS alone, which `import` can read too: graphql-shield's own ES module does not load on Node 23 and later.
await build({
  ...shared,
  entryPoints: ['src/client/shield.ts'],
  platform: 'node',
  external: ['graphql-shield'],
  outfile: 'dist/client/shield.cjs',
});
