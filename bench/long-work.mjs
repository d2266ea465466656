// Work that takes long, and must not hold up decisions. Each gets an administrator's client and the number of its round.
import assert from 'node:assert/strict';

const COUNT = 10_000;

const assign = (dryRun, selection) =>
  `mutation($rule: String) { contextsAssign(dryRun: ${dryRun}, input: { users: { inGroup: "mass" }, targets: { groups: ["mass"] },
    operation: REPLACE, rule: $rule }) { ${selection} } }`;

const IMPORT = 'mutation($file: String!) { usersImport(input: { file: $file }) { changed } }';

// Made ahead, since the client's core also keeps the time.
const sheets = Array.from({ length: 9 }, (_, round) => {
  const rows = Array.from(
    { length: COUNT },
    (_, index) => `new${round}-${index},Person ${index},unit${index % 150},group${index % 1000}`,
  );
  return Buffer.from(['login,name,orgUnit,groups', ...rows].join('\n')).toString('base64');
});

export const LONG_WORK = {
  'mass contexts, 10,000 users': async (admin, round) => {
    const { contextsAssign } = await admin(assign(false, 'changed'), { rule: `orgUnit within "unit${round + 1}"` });
    assert.ok(contextsAssign.changed >= COUNT);
  },
  'its impact, as a dry run': async (admin) => {
    const { contextsAssign } = await admin(assign(true, 'impact { users }'), { rule: 'orgUnit within "unit99"' });
    assert.ok(contextsAssign.impact.users >= COUNT);
  },
  'whoCan, over 100,000 users': async (admin, round) => {
    const { whoCan } = await admin(
      `{ whoCan(role: "role${round}", context: { orgUnit: "unit9", fiscalYear: 2026 }) { totalCount } }`,
    );
    assert.ok(whoCan.totalCount > 0);
  },
  'import, 10,000 rows': async (admin, round) => {
    assert.equal((await admin(IMPORT, { file: sheets[round] })).usersImport.changed, 2 * COUNT);
  },
};
