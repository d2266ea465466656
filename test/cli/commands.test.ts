import { readFileSync } from 'node:fs';
import { commandLine } from '../support/command';
import { onBothDatabases } from '../support/databases';
import { FACULTY } from '../support/faculty';

onBothDatabases('apply and export', (dialect) => {
  it('write once, and carry a policy to an empty database', async () => {
    const [source, copy] = [await commandLine({ dialect }), await commandLine({ dialect })];
    const policy = source.file('policy.yaml', FACULTY);
    expect((await source.run('apply', policy, '--dry-run')).stdout).toMatch(/add user "root"[^]*nothing was written/);
    expect((await source.run('apply', policy)).stdout).toMatch(
      /^Written as revision 2:\n {2}add 4 dimensions, .* 7 users/,
    );
    expect((await source.run('apply', policy)).stdout).toBe('Nothing to change. The policy is at revision 2.\n');

    const json = await source.run('export', '--json');
    expect(JSON.parse(json.stdout).users).toHaveLength(7);
    expect((await copy.run('apply', copy.file('policy.json', json.stdout))).status).toBe(0);
    expect(await copy.run('export')).toEqual(await source.run('export'));
  });
});

describe('with a policy', () => {
  let varco;
  beforeAll(async () => {
    varco = await commandLine();
    await varco.run('apply', varco.file('policy.yaml', FACULTY));
  });

  it('apply reports every error with its place, and exits 1', async () => {
    const file = varco.file('bad.yaml', 'users:\n  - login: ada\n    grups: []\n    rights: [invoice.raed]\n');
    expect(await varco.run('apply', file)).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'bad.yaml:3:5: users[0].grups: Unknown field "grups". Did you mean "groups"?\n' +
        'bad.yaml:4:14: users[0].rights[0].role: There is no role "invoice.raed". Did you mean "invoice.read"?\n' +
        '2 errors. Nothing was written.\n',
    });
  });

  it.each([
    [
      ['clerk', 'invoice.approve', 'orgUnit=PHYS', 'fiscalYear=2026'],
      0,
      /^ALLOW: .*\n {2}clerk → group accounts-office → /,
    ],
    [['clerk', 'invoice.approve', 'orgUnit=PHYS', 'fiscalYear=2025'], 1, /^DENY: .*a denial applies/],
    [['clerk', 'invoice.read'], 1, /^CONDITIONAL: .*only where orgUnit within "PHYS"/],
    [['head', 'supplier.read', '--administer'], 0, /^ALLOW: head may administer supplier.read/],
    [['clerc', 'invoice.read'], 1, /no such user\. Did you mean "clerk"\?/],
  ])('check %j exits %i', async (args, status, output) => {
    expect(await varco.run('check', ...args)).toEqual({ status, stdout: expect.stringMatching(output), stderr: '' });
  });

  it('keys create prints a key and nothing else, and stores no copy of it', async () => {
    const { status, stdout } = await varco.run('keys', 'create', 'Clerk');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^varco_key_[\w-]{43}\n$/)]);
    const stored = readFileSync(varco.databaseUrl.slice('sqlite:'.length), 'latin1');
    expect(stored).toContain('command line');
    expect(stored).not.toContain(stdout.trim().slice(-20));
  });

  it.each([
    [['keys', 'create', 'nobody'], 1, 'There is no user "nobody".'],
    [['apply', 'absent.yaml'], 1, 'Cannot read absent.yaml'],
    [['check', 'clerk', 'invoice.read', 'unit=PHYS'], 1, 'There is no dimension "unit".'],
    [['check', 'clerk', 'invoice.read', 'PHYS'], 2, 'DIMENSION=VALUE'],
    [['check', 'clerk'], 2, "missing required argument 'role'"],
    [['aply'], 2, 'Did you mean apply?'],
    [[], 2, 'Usage: varco'],
  ])('%j exits %i and says why', async (args, status, message) => {
    expect(await varco.run(...args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) });
  });
});

it('refuses a file past the limit', async () => {
  const varco = await commandLine({ environment: { VARCO_MAX_FILE_BYTES: '100' } });
  expect((await varco.run('apply', varco.file('big.yaml', FACULTY))).stderr).toContain('larger than 100 bytes');
});

it('frees a reserved login only when told that it is meant', async () => {
  const varco = await commandLine();
  const apply = (name, ...flags) => varco.run('apply', varco.file('users.yaml', `users: [${name}]`), ...flags);
  await apply('ada');
  await apply('bea', '--prune');
  expect(await varco.run('users', 'release-login', 'ada')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/for the same person.*Add --yes/s),
  });
  expect((await varco.run('users', 'release-login', 'ada', '--yes')).stdout).toContain('Written as revision');
  expect((await apply('ada')).stdout).toContain('add 1 user');
});
