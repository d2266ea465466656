import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { chosenKeyFault } from '../../src/auth/chosen-key';
import { commandLine } from '../support/command';
import { clientOf } from '../support/gateway';

const bytesOf = (seed) => createHash('sha256').update(`${seed}`).digest();
const KEY = bytesOf('key').toString('base64');
const whoIs = async (url, key) => (await clientOf(url, key).reply('{ me { login } }')).data?.me.login;

it('takes random keys in their usual forms', async () => {
  for (let seed = 0; seed < 5; seed++) {
    const [hex, base64] = ['hex', 'base64'].map((encoding) => bytesOf(seed).toString(encoding));
    for (const key of [hex, hex.slice(32), base64, `varco_key_${base64}`, `ci-secret-${hex}`])
      expect([key, await chosenKeyFault(key)]).toEqual([key, undefined]);
  }
});

it.each([
  ['admin', 'at least 32'],
  [`varco_key_${KEY.slice(20)}`, 'at least 32'],
  [KEY.repeat(6), 'more than 256'],
  ['a'.repeat(64), 'easy to guess'],
  ['0123456789abcdef'.repeat(4), 'easy to guess'],
  ['abcdefghijklmnopqrstuvwxyz0123456789', 'easy to guess'],
  ['change-me-to-a-long-random-string-please', 'easy to guess'],
  ['REPLACE_WITH_YOUR_SECRET_ADMIN_KEY_HERE', 'easy to guess'],
  ['varco_key_xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx', 'easy to guess'],
  [`${KEY} `, 'header'],
  [`${KEY}\n${KEY}`, 'header'],
  [`${KEY}è`, 'header'],
  [`varco_session_${KEY}`, 'taken for'],
  [`e30.${KEY}.sig`, 'taken for'],
])('refuses the key %j', async (key, fault) => expect(await chosenKeyFault(key)).toContain(fault));

it.concurrent('a weak key stops the start before anything is written, and is not repeated', async () => {
  const varco = await commandLine({ url: 'sqlite:varco.db', environment: { VARCO_ADMIN_KEY: 'hunter2' } });
  const { status, stderr } = await varco.run('serve');
  expect([status, stderr, readdirSync(varco.cwd)]).toEqual([1, expect.stringMatching(/^VARCO_ADMIN_KEY needs/), []]);
  expect(stderr).not.toContain('hunter2');
});

it.concurrent('gateways that race share the chosen key, which is never shown and stays revoked', async () => {
  const varco = await commandLine({ environment: { VARCO_ADMIN_KEY_FILE: 'key' } });
  varco.file('key', `${KEY}\n`);
  const servers = await Promise.all([varco.serve('--demo'), varco.serve('--demo')]);
  for (const { url, stdout, stderr } of servers) {
    expect(await whoIs(url, KEY)).toBe('admin');
    expect(stdout + stderr).not.toContain(KEY);
    expect(stderr).not.toContain('signs nobody in');
  }

  const { keys } = JSON.parse((await varco.run('keys', 'list', '--json')).stdout);
  const [id, createdAt, lastUsedAt] = Array(3).fill(expect.any(String));
  expect(keys).toEqual([{ id, login: 'admin', name: 'VARCO_ADMIN_KEY', createdAt, expiresAt: null, lastUsedAt }]);
  expect((await varco.run('keys', 'revoke', keys[0].id)).status).toBe(0);
  expect(await whoIs(servers[0].url, KEY)).toBeUndefined();

  const restarted = await varco.serve();
  expect(await whoIs(restarted.url, KEY)).toBeUndefined();
  expect(restarted.stderr).toContain('VARCO_ADMIN_KEY signs nobody in');
});

it.concurrent('the key works where a policy is applied before the first start', async () => {
  const varco = await commandLine({ environment: { VARCO_ADMIN_KEY: KEY } });
  await varco.run('apply', varco.file('policy.yaml', 'users: [ada]'));
  expect(await whoIs((await varco.serve()).url, KEY)).toBe('admin');
  expect((await varco.run('keys', 'list', 'Admin')).stdout).toMatch(/^ID .*\n[\w-]{36} +admin .* VARCO_ADMIN_KEY\n$/);
  expect(await varco.run('keys', 'list', 'adam')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no user'),
  });
});

it.concurrent('the key makes no administrator of a user whom the policy merely calls admin', async () => {
  const varco = await commandLine({ environment: { VARCO_ADMIN_KEY: KEY } });
  expect((await varco.run('apply', varco.file('policy.yaml', 'users: [admin]'))).stderr).toContain('was not used');
  expect(JSON.parse((await varco.run('keys', 'list', '--json')).stdout)).toEqual({ keys: [] });
});
