import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { clientOf, file, folder, ON_SERVER_CORE, timed, varcoOn } from './harness.mjs';
import { plainPolicy, policyFile } from './policy.mjs';

export const USERS = 100_000;
export const policy = plainPolicy(USERS);
export const PERMISSIONS = 1000;

/** Roles for a user who has exactly that many, through five profiles with a rule on each link. */
function wideUser() {
  const profiles = Array.from({ length: 5 }, (_, index) => ({
    key: `wide${index}`,
    rights: Array.from({ length: PERMISSIONS / 5 }, (_, at) => ({
      role: `role${at * 5 + index}`,
      ...(at % 10 === 0 && { rule: `fiscalYear >= ${2020 + (at % 7)}` }),
    })),
  }));
  const links = profiles.map(({ key }, index) => ({ profile: key, rule: `orgUnit within "unit${index}"` }));
  return { profiles, user: { login: 'wide', profiles: links } };
}

const keys = {};

/** The seeded policy, applied by the real command. The group `mass` confers nothing that the questions ask about. */
async function build() {
  const [content, wide] = [policyFile(policy), wideUser()];
  content.areas[0].functions.push({ key: 'extra', dimensions: ['orgUnit', 'fiscalYear'], roles: ['extra.use'] });
  content.groups.push({ key: 'mass', rights: ['extra.use'] });
  for (const user of content.users.slice(2, 10_002))
    user.groups.push({ group: 'mass', rule: 'orgUnit within "unit0"' });
  content.profiles.push(...wide.profiles);
  content.users.push(wide.user);
  const varco = varcoOn('seed.db');
  await varco.run('apply', file('policy.json', JSON.stringify(content)));
  for (const login of ['admin', 'service']) keys[login] = await varco.run('keys', 'create', login);
}

/** Copies of every user, by SQL, since only serving them is measured. User `n + USERS` is like user `n`. */
function multiply(path, factor) {
  const database = new Sqlite(path);
  const nextId = database.prepare('SELECT nextId FROM write_head').pluck().get();
  database.exec(`PRAGMA synchronous = OFF; PRAGMA cache_size = -500000; BEGIN;
    CREATE TEMP TABLE seeded AS SELECT id, CAST(substr(login, 5) AS integer) AS number FROM users WHERE login LIKE 'user%'`);
  const copy = (table, idColumn, replaced) => {
    const columns = database.pragma(`table_info(${table})`).map(({ name }) => replaced[name] ?? `t.\`${name}\``);
    database.exec(`INSERT INTO ${table} SELECT ${columns} FROM seeded s JOIN ${table} t ON t.${idColumn} = s.id`);
  };
  for (let step = 1; step < factor; step++) {
    const [id, login] = [`s.id + ${step * nextId}`, `'user' || (s.number + ${step * USERS})`];
    copy('holders', 'id', { id });
    copy('users', 'id', { id, login });
    copy('user_logins', 'userId', { userId: id, folded: login });
    copy('links', 'fromId', { fromId: id });
  }
  database.exec(`UPDATE write_head SET nextId = nextId * ${factor}; COMMIT`).close();
}

/** A gateway on one core, on its own copy of the policy with `factor` times the users. */
export async function startVarco(factor = 1) {
  if (!keys.admin) await build();
  const name = `times-${factor}.db`;
  if (!existsSync(join(folder, name))) {
    copyFileSync(join(folder, 'seed.db'), join(folder, name));
    if (factor > 1) multiply(join(folder, name), factor);
  }
  const { seconds, result: server } = await timed(() => varcoOn(name).serve(ON_SERVER_CORE));
  return { ...server, key: keys.service, admin: clientOf(server.url, keys.admin), readySeconds: seconds };
}
