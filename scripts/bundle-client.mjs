// The client as one ES module and one CommonJS file, each with its two small libraries inside, so that a page can load it as it is.
import { build } from 'esbuild';

for (const [format, ending] of [
  ['esm', '.mjs'],
  ['cjs', '.cjs'],
]) {
  await build({
    entryPoints: ['src/client/index.ts', 'src/client/shield.ts'],
    outdir: 'dist/client',
    outExtension: { '.js': ending },
    format,
    bundle: true,
    target: 'es2022',
    external: ['graphql-shield'],
    logLevel: 'warning',
  });
}
