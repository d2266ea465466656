import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { commandLine, PROJECT } from '../support/command';
import { keyFor, serve } from '../support/gateway';
import { apply, closeAtEnd } from '../support/nodes';
import { findBinary, freePort } from '../support/processes';

// These use the built package under its own name, as an application does.

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const node = (args, options = {}) => promisify(execFile)(process.execPath, args, { cwd: PROJECT, ...options });

let gateway, keys, pagePort;
beforeAll(async () => {
  pagePort = await freePort();
  gateway = await serve({
    policy: read('examples/university.yaml'),
    environment: { VARCO_CORS_ORIGINS: `http://127.0.0.1:${pagePort}` },
  });
  await apply(gateway.varco, { users: [{ login: 'feed', profiles: ['varco.auditor'] }] });
  const [tokenOfAnna, VARCO_KEY, AUDITOR_KEY] = await Promise.all(
    ['anna.rossi', 'accounting-app', 'feed'].map((login) => keyFor(gateway.varco, login)),
  );
  keys = { VARCO_URL: gateway.url, tokenOfAnna, VARCO_KEY, AUDITOR_KEY };
});

it.each([
  ['frontends', 7],
  ['services', 6],
  ['gateway', 1],
])('the snippets of docs/%s.md give what their comments say', async (page, comments) => {
  const code = [...read(`docs/${page}.md`).matchAll(/```js\n([^]+?)```/g)].map(([, snippet]) => snippet).join('\n');
  const checked = code
    .replaceAll('@varco/client', 'varco/client')
    .replace(/^ *(.+); \/\/ (true|false|\d+|['[{].*)$/gm, 'assert.deepEqual($1, $2); console.log("checked");');
  const preamble = `import assert from 'node:assert/strict'; const { ${Object.keys(keys)} } = ${JSON.stringify(keys)};`;
  const { stdout } = await node(['--input-type=module', '-e', `${preamble}\n${checked}`]);
  expect(stdout.split('checked').length - 1).toBe(comments);
});

it('loads from CommonJS, with no server code', async () => {
  const script = `require('varco/client').createClient({ url: '${keys.VARCO_URL}', token: '${keys.tokenOfAnna}' }).can('supplier.read')
    .then((allowed) => console.log(allowed, Object.keys(require.cache).length))`;
  expect((await node(['-e', script])).stdout).toBe('true 1\n');
});

it("imports graphql-shield's CommonJS build, the only one that every Node loads", async () => {
  const script = `import { createGuards } from 'varco/client/shield'; import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    console.log(typeof createGuards, require.resolve('graphql-shield') in require.cache)`;
  expect((await node(['--input-type=module', '-e', script])).stdout).toBe('function true\n');
});

if (parseInt(process.versions.node) < 23)
  it("a guard holds under graphql-shield's ES module too", async () => {
    const script = `import { buildSchema, graphql } from 'graphql'; import { applyMiddleware } from 'graphql-middleware';
      import { shield } from 'graphql-shield';
      import { createClient } from 'varco/client'; import { createGuards } from 'varco/client/shield';
      const { requireRole } = createGuards(createClient({ url: '${keys.VARCO_URL}', token: '${keys.VARCO_KEY}' }), () => 'anna.rossi');
      const guards = shield({ Query: { read: requireRole('supplier.read'), edit: requireRole('supplier.edit') } });
      const schema = applyMiddleware(buildSchema('type Query { read: Int edit: Int }'), guards);
      const { data } = await graphql({ schema, source: '{ read edit }', rootValue: { read: 1, edit: 2 }, contextValue: {} });
      console.log(JSON.stringify(data))`;
    expect(JSON.parse((await node(['--input-type=module', '-e', script])).stdout)).toEqual({ read: 1, edit: null });
  });

(findBinary('chromium') ? it : it.skip)('runs in a page of another origin', async () => {
  const pages = createServer(({ url }, response) =>
    response
      .setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript')
      .end(url === '/' ? '' : read('dist/client/index.mjs')),
  ).listen(pagePort, '127.0.0.1');
  closeAtEnd(() => pages.close());
  const browser = await chromium.launch({ executablePath: findBinary('chromium') });
  closeAtEnd(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${pagePort}/`);
  const answers = await page.evaluate(`import('/client.mjs').then(async ({ createClient }) => {
    const varco = createClient({ url: '${keys.VARCO_URL}', token: '${keys.tokenOfAnna}' });
    const { value: live } = await varco.watchPermissions().next();
    return [live.can('invoice.read', { project: 'LASER' }), ...(await Promise.all([varco.can('supplier.read'), varco.can('supplier.edit')]))];
  })`);
  expect(answers).toEqual([true, true, false]);
});

it('with the types that the command writes, a misspelt role or dimension does not compile', async () => {
  const { run, file, cwd } = await commandLine({ url: gateway.varco.config.databaseUrl });
  await run('types', 'catalogue.ts');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(PROJECT, join(cwd, 'node_modules/varco'));
  const lines = [
    "import { createClient } from 'varco/client'; import type { Catalogue } from './catalogue';",
    "const varco = createClient<Catalogue>({ url: '' });",
    "varco.forUser('a').can('invoice.read', { orgUnit: 'PHYS', fiscalYear: 2026 });",
    "varco.can('invoice.raed');",
    "varco.permissions().then((permissions) => permissions.can('invoice.read', { orgunit: 'PHYS' }));",
    "varco.can('invoice.read', { fiscalYear: 'last' });",
  ];
  const compiler = [
    require.resolve('typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'node20',
    file('use.ts', lines.join('\n')),
  ];
  const { stdout } = await node(compiler, { cwd }).catch((failure) => failure);
  expect([...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, name, line]) => `${name} ${line}`)).toEqual([
    'use.ts 4',
    'use.ts 5',
    'use.ts 6',
  ]);
});

it('the example service filters its list and guards its resolvers, in few requests', async () => {
  const child = spawn(process.execPath, ['examples/invoice-service/service.mjs'], {
    cwd: PROJECT,
    env: { ...keys, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  closeAtEnd(() => child.kill());
  const url = /http\S+/.exec(String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])))[0];
  const ask = async (query, login = 'anna.rossi') =>
    (
      await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-user': login },
        body: JSON.stringify({ query }),
      })
    ).json();
  const requests = jest.spyOn(gateway.varco.authenticator, 'identify');

  expect((await ask('{ invoices { id canApprove } }')).data.invoices).toEqual([
    { id: 1, canApprove: true },
    { id: 2, canApprove: false },
  ]);
  expect((await ask('{ a: invoice(id: 1) { id } b: invoice(id: 3) { id } c: invoice(id: 4) { id } }')).data).toEqual({
    a: { id: 1 },
    b: null,
    c: null,
  });
  expect(requests).toHaveBeenCalledTimes(3);
  expect((await ask('mutation { a: approve(id: 1) { approved } b: approve(id: 2) { approved } }')).data).toEqual({
    a: { approved: true },
    b: null,
  });
  expect((await ask('{ invoice(id: 1) { id } }', '')).data).toEqual({ invoice: null });
});
