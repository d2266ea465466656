// Installs Varco in empty folders, from its tarball and from the git URL of its last commit, and uses it as a new user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const LARGEST_TARBALL = 2e6;
const folder = mkdtempSync(join(tmpdir(), 'varco-package-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VARCO_|npm_(package|lifecycle))/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] }).toString();

const ASK = `createClient({ url: process.argv[1], token: process.argv[2] }).forUser('anna.rossi')
  .can('invoice.approve', { orgUnit: 'PHYS', fiscalYear: 2026 }).then(console.log)`;

async function check(name, source) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', source);

  const options = { cwd, env: { ...env, VARCO_PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
  const server = spawn(join(cwd, 'node_modules/.bin/varco'), ['serve', '--demo'], options);
  const exited = once(server, 'exit');
  try {
    let output = '';
    const url = await new Promise((serving, failed) => {
      server.stdout.on('data', (text) => {
        const address = /serving at (\S+)\/graphql\n/.exec((output += text));
        if (address) serving(address[1]);
      });
      exited.then(() => failed(new Error('The gateway did not start.')));
    });
    const key = /API key: +(\S+)/.exec(output)[1];
    assert.equal(
      run(cwd, 'node', '-e', `const { createClient } = require('varco/client'); ${ASK}`, url, key),
      'true\n',
    );
    assert.equal(
      run(cwd, 'node', '--input-type=module', '-e', `import { createClient } from 'varco/client'; ${ASK}`, url, key),
      'true\n',
    );
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())[1];
    assert.equal((await fetch(url + script)).status, 200);
  } finally {
    server.kill();
    await exited;
  }
  console.log(`${name}: it serves the demo and its console, and answers the client.`);
}

try {
  const [{ filename, size, entryCount }] = JSON.parse(
    run(PROJECT, 'npm', 'pack', '--json', '--foreground-scripts=false', '--pack-destination', folder),
  );
  console.log(`${filename}: ${entryCount} files, ${Math.round(size / 1000)} kB.`);
  assert.ok(size < LARGEST_TARBALL, 'The package has grown past its limit.');
  await check('tarball', join(folder, filename));
  await check('git', `git+${pathToFileURL(PROJECT).href.replace(/\/$/, '')}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
