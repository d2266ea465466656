import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';
import { commandLine } from '../support/command';
import { HAS_MARIADB } from '../support/mariadb';

const NONE = "There is no database of Varco's in";

/** Its database would be in a folder that is not there. */
async function withoutDatabase() {
  const varco = await commandLine({ url: 'sqlite:data/varco.db' });
  const files = {
    'bad.yaml': 'users: [{ login: ada, groups: [x] }]',
    'good.yaml': 'users: [ada]',
    'users.csv': 'login\nada\n',
  };
  for (const [name, text] of Object.entries(files)) varco.file(name, text);
  return { ...varco, leftBehind: () => readdirSync(varco.cwd).filter((name) => !(name in files)) };
}

it.concurrent.each([
  ['check ada varco.check', 1, ''],
  ['export', 1, ''],
  ['types types.ts', 1, ''],
  ['users template users.xlsx', 1, ''],
  ['keys create admin', 1, ''],
  ['ldap sync', 1, ''],
  ['apply good.yaml --dry-run', 0, 'ada'],
  ['apply bad.yaml --dry-run', 1, ''],
  ['users import users.csv --dry-run', 0, 'create ada'],
])('%s says where it looked, exits %i and creates nothing', async (line, status, output) => {
  const varco = await withoutDatabase();
  expect(await varco.run(...line.split(' '))).toEqual({
    status,
    stdout: output && expect.stringContaining(output),
    stderr: expect.stringContaining(`${NONE} ${join(varco.cwd, 'data/varco.db')}`),
  });
  expect(varco.leftBehind()).toEqual([]);
});

it('a write creates the database only if it is accepted', async () => {
  const varco = await withoutDatabase();
  expect(await varco.run('apply', 'bad.yaml')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no group'),
  });
  expect(varco.leftBehind()).toEqual([]);
  expect((await varco.run('users', 'import', 'users.csv')).stdout.match(/Written as revision 2/g)).toHaveLength(1);
  expect((await varco.run('export')).stdout).toContain('ada');
});

it.concurrent.each(['', 'DELETE', 'WAL'])(
  "leaves alone a file that is empty or another program's (%s)",
  async (mode) => {
    const varco = await commandLine({ url: 'sqlite:other.db' });
    const path = join(varco.cwd, varco.file('other.db', ''));
    if (mode) new Sqlite(path).exec(`PRAGMA journal_mode = ${mode}; CREATE TABLE migrations (id)`).close();
    const before = readFileSync(path);
    expect(await varco.run('export')).toMatchObject({ status: 1, stderr: expect.stringContaining(NONE) });
    expect([readdirSync(varco.cwd), readFileSync(path)]).toEqual([['other.db'], before]);
  },
);

(HAS_MARIADB ? it : it.skip)('makes no table in an empty schema', async () => {
  const varco = await commandLine({ dialect: 'MariaDB' });
  expect(await varco.run('export')).toMatchObject({ status: 1, stderr: expect.stringContaining(`${NONE} varco_`) });
  expect((await varco.run('apply', varco.file('policy.yaml', 'users: [ada]'), '--dry-run')).status).toBe(0);
  const connection = await createConnection(varco.databaseUrl);
  const [tables] = await connection.query('SHOW TABLES').finally(() => connection.end());
  expect(tables).toEqual([]);
});

it('a file that is too long to try twice begins its database at once, with the first administrator', async () => {
  const varco = await commandLine({ environment: { VARCO_ADMIN_KEY: randomBytes(32).toString('hex') } });
  const { stdout } = await varco.run('apply', varco.file('long.yaml', `users: [ada] # ${'-'.repeat(2 ** 20)}`));
  expect(stdout).toContain('add 1 user');
  expect((await varco.run('keys', 'list', 'admin')).stdout).toContain('VARCO_ADMIN_KEY');
});
