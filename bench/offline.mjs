// Times the commands that need no database, on the example and on the benchmarks' policy, beside a dry run of `apply`.
import { fileURLToPath } from 'node:url';
import { file, timed, varcoOn } from './harness.mjs';
import { plainPolicy, policyFile } from './policy.mjs';

const example = (name) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
const policy = policyFile(plainPolicy(100_000));
const large = file('large.json', JSON.stringify(policy));
policy.groups[0].rights = [{ role: 'role0', rule: 'fiscalYear >= 2030' }];
const changed = file('changed.json', JSON.stringify(policy));
const never = {
  name: 'never',
  never: { role: 'role0', where: 'fiscalYear < 2000', kind: 'administer', exceptUsers: ['admin'] },
};
const tests = file('large.test.json', JSON.stringify({ policy: [large], tests: [never] }));

const varco = varcoOn('offline.db');
await varco.run('apply', file('empty.json', '{}'));
const rows = [];
for (const [title, ...args] of [
  ['validate, the example', 'validate', example('university.yaml')],
  ['test, the example', 'test', example('university.test.yaml')],
  ['diff, the example against nothing', 'diff', file('nothing.yaml', ''), example('university.yaml')],
  ['apply --dry-run, 100,000 users', 'apply', large, '--dry-run'],
  ['validate, 100,000 users', 'validate', large],
  ['test with one never, 100,000 users', 'test', tests],
  ['diff of one right, 100,000 users', 'diff', large, changed],
]) {
  const { seconds } = await timed(() => varco.run(...args));
  rows.push({ title, seconds: +seconds.toFixed(2), 'peak MB': varco.usage().peakMegabytes });
}
console.table(rows);
