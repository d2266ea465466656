import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'graphql';
import { commandLine, PROJECT } from '../support/command';
import { keyFor, serve } from '../support/gateway';

// These use @varco/client as it is packed, installed in an empty folder.

const cwd = mkdtempSync(join(tmpdir(), 'varco-tarball-'));
const run = async (command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;
const node = (...args) => run(process.execPath, ...args);
const evaluate = async (script) => JSON.parse(await node('--input-type=module', '-e', script));
const link = (name, target = `node_modules/${name}`) =>
  symlinkSync(join(PROJECT, target), join(cwd, 'node_modules', name));
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/');";

let tarball, gateway;
beforeAll(async () => {
  tarball = (await node(join(PROJECT, 'scripts/pack-client.mjs'), cwd)).trim();
  writeFileSync(join(cwd, 'package.json'), '{}');
  await run('npm', 'install', '--offline', '--no-audit', '--no-fund', tarball);
  gateway = await serve({ policy: readFileSync(join(PROJECT, 'examples/university.yaml')) });
});
afterAll(() => rmSync(cwd, { recursive: true }));

describe('alone', () => {
  it('is one small package', () => {
    const files = readdirSync(join(cwd, 'node_modules'), { recursive: true }).map(String);
    expect(files.filter((path) => path.endsWith('package.json'))).toEqual(['@varco/client/package.json']);
    expect(files.reduce((sum, path) => sum + statSync(join(cwd, 'node_modules', path)).size, 0)).toBeLessThan(400e3);
  });

  it('sends a DocumentNode, and is the same to import and to require', async () => {
    const query = 'query($role: String!) { check(role: $role) { ...Said } } fragment Said on Decision { allowed }';
    const document = parse(query, { noLocation: true });
    const options = { url: gateway.url, token: await keyFor(gateway.varco, 'anna.rossi') };
    const script = `${REQUIRE} import { createClient, VarcoError } from '@varco/client';
      const data = await createClient(${JSON.stringify(options)}).request(${JSON.stringify(document)}, { role: 'supplier.read' });
      console.log(JSON.stringify([data, VarcoError === require('@varco/client').VarcoError]))`;
    expect(await evaluate(script)).toEqual([{ check: { allowed: true } }, true]);
  });

  it('has types that need no other package', async () => {
    writeFileSync(join(cwd, 'alone.ts'), "import { createClient } from '@varco/client'; createClient({ url: 1 });");
    expect(await faultsOf('--module', 'node16', '--lib', 'es2020,dom', 'alone.ts')).toEqual(['alone.ts 1']);
  });

  it('passes publint and arethetypeswrong, as varco/client does', async () => {
    const tool = (name) => `await import(${JSON.stringify(join(PROJECT, 'node_modules', name))})`;
    const script = `import { readdirSync, readFileSync } from 'node:fs';
      const { publint } = ${tool('publint/src/index-node.js')};
      const { checkPackage, createPackageFromTarballData, Package } = ${tool('@arethetypeswrong/core/dist/index.js')};
      const bytes = new Uint8Array(readFileSync(${JSON.stringify(tarball)}));
      const root = ${JSON.stringify(PROJECT)};
      const built = readdirSync(root + '/dist/client', { recursive: true }).filter((path) => path.includes('.'));
      const files = ['package.json', ...built.map((path) => 'dist/client/' + path)];
      const varco = new Package(Object.fromEntries(files.map((path) => ['/node_modules/varco/' + path, readFileSync(root + '/' + path, 'utf8')])), 'varco', '1.0.0');
      const checks = [
        await checkPackage(createPackageFromTarballData(bytes)),
        await checkPackage(varco, { entrypoints: ['client', 'client/react', 'client/graphql', 'client/shield'] }),
      ];
      const { messages } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' });
      console.log(JSON.stringify([messages, ...checks.map(({ problems }) => problems)]))`;
    expect(await evaluate(script)).toEqual([[], [], []]);
  });
});

async function faultsOf(...args) {
  const compiler = require.resolve('typescript/bin/tsc');
  const output = await node(compiler, '--noEmit', '--strict', '--skipDefaultLibCheck', ...args).catch(
    ({ stdout }) => stdout,
  );
  return [...output.matchAll(/^(\S+)\((\d+),/gm)].map(([, name, line]) => `${name} ${line}`);
}

describe('with its peers', () => {
  beforeAll(() => {
    mkdirSync(join(cwd, 'node_modules/@types'));
    for (const name of ['react', 'react-dom', '@types/react', 'graphql', 'graphql-shield']) link(name);
    link('varco', '.');
  });

  it('renders on a server as not allowed, with one context for import and require', async () => {
    const script = `${REQUIRE} import { createElement as h } from 'react'; import { renderToString } from 'react-dom/server';
      import { createClient } from '@varco/client'; import { VarcoProvider } from '@varco/client/react';
      import { createGuards } from '@varco/client/shield';
      let asked = 0;
      const client = createClient({ url: '${gateway.url}', token: () => void asked++ });
      const can = h(require('@varco/client/react').Can, { role: 'supplier.read', fallback: 'no' }, 'yes');
      console.log(JSON.stringify([renderToString(h(VarcoProvider, { client }, can)), asked, typeof createGuards]))`;
    expect(await evaluate(script)).toEqual(['no', 0, 'function']);
  });

  it('guards a schema', async () => {
    const script = `import { buildSchema, graphql } from 'graphql'; import { createClient } from '@varco/client';
      import { guardSchema } from '@varco/client/graphql';
      const schema = guardSchema(buildSchema('type Query { read: Int, edit: Int }'), {
        varco: createClient({ url: '${gateway.url}', token: '${await keyFor(gateway.varco, 'anna.rossi')}' }),
        login: () => 'anna.rossi',
        fields: { 'Query.read': { role: 'supplier.read' }, 'Query.edit': { role: 'supplier.edit' } },
      });
      console.log(JSON.stringify((await graphql({ schema, source: '{ read edit }', rootValue: { read: 1, edit: 2 } })).data))`;
    expect(await evaluate(script)).toEqual({ read: 1, edit: null });
  });

  it('is typed by the catalogue and by a DocumentNode, under both of its names', async () => {
    const command = await commandLine({ url: gateway.varco.config.databaseUrl });
    for (const file of ['catalogue.ts', 'second.ts']) await command.run('types', join(cwd, file));
    const linesFor = (name) => [
      `import { createClient } from '${name}'; import { Can, useCan, usePermissions, VarcoProvider } from '${name}/react';`,
      "import type { Catalogue } from './catalogue'; import './second';",
      `import type { TypedDocumentNode } from '${join(PROJECT, 'node_modules/@graphql-typed-document-node/core')}';`,
      "const varco = createClient<Catalogue>({ url: '' }); declare const typed: TypedDocumentNode<{ a: number }, { b: string }>;",
      "useCan('invoice.read', { fiscalYear: 2026 }); varco.request(typed, { b: '' }).then(({ a }) => a.toFixed());",
      '<VarcoProvider client={varco}><Can role="invoice.read" context={{ orgUnit: "PHYS" }}>a</Can></VarcoProvider>;',
      "useCan('invoice.raed');",
      "usePermissions().can('invoice.read', { orgunit: 'PHYS' });",
      '<Can role="invoice.raed" />;',
      'varco.request(typed, { b: 1 });',
    ];
    const files = ['scoped.tsx', 'whole.tsx'];
    ['@varco/client', 'varco/client'].forEach((name, index) =>
      writeFileSync(join(cwd, files[index]), linesFor(name).join('\n')),
    );
    expect(await faultsOf('--module', 'preserve', '--jsx', 'react-jsx', '--skipLibCheck', ...files)).toEqual(
      files.flatMap((file) => [7, 8, 9, 10].map((line) => `${file} ${line}`)),
    );
  });
});
