// Times the large writes through the real command and server, each beside plain inserts of as many rows.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { clientOf, file, folder, timed, varcoOn } from './harness.mjs';
import { plainPolicy, policyFile } from './policy.mjs';

const rows = [];

async function plainInserts(count) {
  const database = new Sqlite(join(folder, `plain-${rows.length}.db`));
  database.exec(
    'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE t (id integer PRIMARY KEY, json text)',
  );
  const insert = database.prepare('INSERT INTO t VALUES (?, ?)');
  const insertAll = database.transaction(() => {
    for (let id = 0; id < count; id++) insert.run(id, JSON.stringify({ id, rule: 'orgUnit within "unit1"' }));
  });
  return (await timed(insertAll)).seconds;
}

/** `work` gives the number of records that it wrote. */
async function measure(title, work) {
  const { seconds, result: records } = await timed(work);
  rows.push({
    title,
    records,
    seconds: +seconds.toFixed(2),
    '× plain inserts': Math.round(seconds / (await plainInserts(records))),
  });
}

const varco = varcoOn('bulk.db');
const policy = policyFile(plainPolicy(100_000));
const mass = policy.users.slice(2, 10_002);
policy.groups.push({ key: 'mass', profiles: ['profile0'] });
for (const user of mass) user.groups.push({ group: 'mass', rule: 'orgUnit within "unit0"' });
policy.users.push({
  login: 'delegate',
  rights: [
    'varco.contexts.assign',
    'varco.users.manage',
    ...policy.profiles[0].rights.map((role) => ({ role, kind: 'administer', rule: 'orgUnit within "unit0"' })),
  ],
});
const policyPath = file('policy.json', JSON.stringify(policy));
await measure('apply, 100,000 users', async () => {
  const totals = (await varco.run('apply', policyPath)).split('\n')[1].match(/\d+/g);
  return totals.reduce((sum, total) => sum + Number(total), 0);
});

const server = await varco.serve();
const ASSIGN = `mutation($rule: String) { contextsAssign(input: { users: { inGroup: "mass" }, targets: { groups: ["mass"] },
  operation: NARROW, rule: $rule }) { changed userErrors { message } } }`;
for (const [login, rule] of [
  ['admin', 'fiscalYear >= 2025'],
  ['delegate', 'fiscalYear <= 2027'],
]) {
  const ask = clientOf(server.url, await varco.run('keys', 'create', login));
  await measure(`mass contexts, 10,000 users, as ${login}`, async () => {
    const { contextsAssign } = await ask(ASSIGN, { rule });
    assert.deepEqual(contextsAssign, { changed: 10_000, userErrors: [] });
    return contextsAssign.changed;
  });
}
await server.stop();
console.table(rows);
