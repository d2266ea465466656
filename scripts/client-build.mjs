// Builds the client's files, which are the same in `varco/client` and in `@varco/client`.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const read = (...path) => readFileSync(join(...path), 'utf8');
export const project = JSON.parse(read(PROJECT, 'package.json'));

/** To add an entry, write `src/client/NAME.ts` and list it in the `exports` of package.json. */
export const entries = Object.entries(project.exports).filter(([path]) => /^\.\/client($|\/)/.test(path));

/** The other entries take what they share from the main one, so that each class exists once. */
const mainEntryAs = (path) => ({
  name: 'main entry',
  setup: (bundler) => bundler.onResolve({ filter: /^\.\.?\/index$/ }, () => ({ path, external: true })),
});

async function bundle(folder, name, format) {
  const extension = format === 'esm' ? 'mjs' : 'js';
  const { metafile } = await build({
    absWorkingDir: PROJECT,
    entryPoints: [`src/client/${name}.ts`],
    outfile: join(folder, `${name}.${extension}`),
    bundle: true,
    format,
    // For Node, esbuild lists a CommonJS file's exports where `import` finds them.
    platform: format === 'esm' ? 'browser' : 'node',
    mainFields: ['module', 'main'],
    target: 'es2022',
    logLevel: 'warning',
    metafile: true,
    // The main entry has its few libraries inside, so that a page can load it as it is.
    ...(name !== 'index' && { packages: 'external', plugins: [mainEntryAs(`./index.${extension}`)] }),
    ...(name === 'react' && { banner: { js: "'use client';" } }),
  });
  const [{ inputs, exports }] = Object.values(metafile.outputs);
  return { sources: Object.keys(inputs), exports };
}

function writeTypes(folder) {
  const compiler = join(createRequire(import.meta.url).resolve('@typescript/native/package.json'), '../bin/tsc');
  const all = mkdtempSync(join(tmpdir(), 'varco-types-'));
  try {
    const options = ['-p', join(PROJECT, 'src/client'), '--noCheck', '--outDir', all];
    execFileSync(process.execPath, [compiler, ...options], { stdio: 'inherit' });
    // No entry's types name those of the guard.
    cpSync(join(all, 'client'), folder, { recursive: true, filter: (path) => basename(path) !== 'guarded' });
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
  // The generator's import would need graphql's types, which are optional.
  const generated = join(folder, 'generated/operations.d.ts');
  const own = 'interface DocumentTypeDecoration<Data, Variables> { __apiType?: (variables: Variables) => Data }';
  writeFileSync(generated, read(generated).replace(/^import type \{ DocumentTypeDecoration \}.*$/m, own));
}

function licencesOf(sources) {
  const libraries = new Set(sources.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  return [...libraries].map((library) => {
    const file = readdirSync(join(PROJECT, library)).find((name) => /^licen[cs]e/i.test(name));
    return `${basename(library)}\n\n${read(PROJECT, library, file)}`;
  });
}

export async function buildClient(folder) {
  rmSync(folder, { recursive: true, force: true });
  writeTypes(folder);
  const main = await bundle(folder, 'index', 'cjs');
  writeFileSync(join(folder, 'BUNDLED.txt'), licencesOf(main.sources).join('\n\n'));

  for (const [path, conditions] of entries) {
    const name = path.split('/')[2] ?? 'index';
    if (name !== 'index') {
      const { sources } = await bundle(folder, name, 'cjs');
      // An operation is only a text, so a second copy does no harm.
      const copied = sources.filter((source) => main.sources.includes(source) && !source.includes('/generated/'));
      if (copied.length > 0) throw new Error(`The entry ${name} must import ${copied} through './index'.`);
    }
    // The shield is CommonJS alone, which `import` reads too: graphql-shield's ES module does not load on Node 23.
    if (!conditions.import) continue;
    const { exports } = await bundle(folder, name, 'esm');
    // In Node, `import` gives what `require` does, so that a program which uses both has one copy.
    writeFileSync(join(folder, `${name}.node.mjs`), `export { ${exports.join(', ')} } from './${name}.js';\n`);
    writeFileSync(join(folder, `${name}.d.mts`), `export * from './${name}.js';\n`);
  }
}
