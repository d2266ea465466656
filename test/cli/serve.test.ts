import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { commandLine } from '../support/command';
import { onBothDatabases } from '../support/databases';
import { FACULTY } from '../support/faculty';
import { clientOf } from '../support/gateway';

const keyIn = (output) => /API key: +(\S+)/.exec(output)?.[1];

it('--demo prints a curl line that works when pasted, and the credentials only once', async () => {
  const varco = await commandLine();
  const first = await varco.serve('--demo');
  const { stdout } = await promisify(exec)(/^ +(curl .*)$/m.exec(first.stdout)[1], { env: { PATH: process.env.PATH } });
  expect(JSON.parse(stdout).data.check.allowed).toBe(true);
  expect(await first.stop()).toBe(0);

  const second = await varco.serve('--demo');
  expect(keyIn(second.stdout)).toBeUndefined();
  expect(second.stderr).toContain('the example was not loaded');
  const { effectivePermissions } = await clientOf(
    second.url,
    keyIn(first.stdout),
  )('{ effectivePermissions { roles } }');
  expect(effectivePermissions.roles).toContain('varco.users.manage');
});

it('--demo leaves a database that has a policy as it is', async () => {
  const varco = await commandLine();
  await varco.run('apply', varco.file('policy.yaml', FACULTY));
  const before = await varco.run('export');
  await varco.serve('--demo');
  expect(await varco.run('export')).toEqual(before);
});

it('says how to make an administrator where users were applied first', async () => {
  const varco = await commandLine();
  await varco.run('apply', varco.file('policy.yaml', 'users: [ada]'));
  const [, policy] = /echo '(.*)' \| npx varco apply -/.exec((await varco.serve()).stderr);
  await varco.run('apply', varco.file('admin.yaml', policy));
  expect((await varco.run('users', 'reset-password', 'admin')).status).toBe(0);
  expect((await varco.serve()).stderr).not.toContain('no full administrator');
});

it('names a port that is taken', async () => {
  const { url } = await (await commandLine()).serve();
  const other = await commandLine({ environment: { VARCO_PORT: new URL(url).port } });
  expect(await other.run('serve')).toMatchObject({ status: 1, stderr: expect.stringContaining('EADDRINUSE') });
});

onBothDatabases('gateways that start at once', (dialect) => {
  it('create one administrator, and see at once what the command line writes', async () => {
    const varco = await commandLine({ dialect });
    const servers = await Promise.all([varco.serve(), varco.serve(), varco.serve()]);
    const keys = servers.map(({ stdout }) => keyIn(stdout)).filter(Boolean);
    expect(keys).toHaveLength(1);

    await varco.run('apply', varco.file('policy.yaml', FACULTY));
    for (const { url } of servers) {
      const { check } = await clientOf(url, keys[0])('{ check(user: "clerk", role: "supplier.read") { allowed } }');
      expect([check.allowed, (await fetch(`${url}/readyz`)).status]).toEqual([true, 200]);
    }
  });
});
