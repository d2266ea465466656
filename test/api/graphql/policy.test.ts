import { exportPolicy } from '../../../src/sources/policy-file/export';
import { printYaml, printYamlInPieces } from '../../../src/sources/policy-file/print';
import { serve } from '../../support/gateway';

const inA = (role) => ({ role: `varco.${role}`, rule: 'unit within "A"' });
const POLICY = {
  dimensions: [{ key: 'unit', type: 'tree', userAttribute: true, values: ['A', 'B'] }],
  areas: [{ key: 'docs', functions: [{ key: 'doc', dimensions: ['unit'], roles: ['doc.read', 'doc.sign'] }] }],
  profiles: [
    { key: 'fixed', type: 'system', rights: ['doc.read'] },
    { key: 'offered', type: 'predefined', rights: ['doc.read'] },
  ],
  groups: ['staff', { key: 'kept', system: true }],
  users: [
    { login: 'root', profiles: ['varco.admin'] },
    { login: 'auditor', profiles: ['varco.auditor'] },
    {
      login: 'head',
      rights: [
        ...['users.read', 'users.manage'].map(inA),
        ...['catalog.read', 'groups.read', 'groups.manage', 'profiles.read', 'profiles.manage', 'values.extend'].map(
          (role) => `varco.${role}`,
        ),
        { role: 'doc.read', kind: 'administer' },
      ],
    },
    { login: 'grouper', rights: ['varco.groups.manage'] },
    { login: 'ada', attributes: { unit: 'A' }, groups: ['staff'] },
    { login: 'hidden', attributes: { unit: 'B' }, groups: ['staff'] },
  ],
};

const APPLY = `mutation ($text: String!, $prune: Boolean! = false, $dryRun: Boolean! = true, $ifRevision: Int) {
  policyApply(text: $text, prune: $prune, dryRun: $dryRun, ifRevision: $ifRevision, reason: "why") {
    revision changed report userErrors { code message file line column path }
  }
}`;

let gateway;
beforeAll(async () => (gateway = await serve({ policy: POLICY, environment: { VARCO_MAX_FILE_BYTES: '5000' } })));

async function applied(login, file, options = {}, { as } = gateway) {
  const text = typeof file === 'string' ? file : JSON.stringify(file);
  const { data, errors } = await as(login).reply(APPLY, { text, ...options });
  const codes = errors?.map(({ extensions }) => extensions.code) ?? data.policyApply.userErrors.map(({ code }) => code);
  return { ...data?.policyApply, codes: [...new Set(codes)] };
}

it('exports all of the policy or none, and once in a request', async () => {
  const { policyExport } = await gateway.as('auditor')('{ policyExport }');
  expect(policyExport).toBe(printYaml(exportPolicy((await gateway.varco.replica.current()).snapshot)));
  expect(await applied('root', policyExport, { prune: true })).toMatchObject({ codes: [], changed: 0 });
  expect(await gateway.as('head').error('{ policyExport }')).toMatchObject({
    code: 'FORBIDDEN',
    message: expect.stringContaining('whole policy'),
  });
  expect(await gateway.as('auditor').error('{ a: policyExport b: policyExport }')).toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
});

it.each([0, 1, 6, 7, 99, 100, 101, 153])('a list of %i is printed in pieces as it is whole', (length) => {
  const names = Array.from({ length }, (_, index) => `u${index}`);
  const users = names.map((login) => ({ login, description: 'two\nlines\n\n' }));
  const content = { version: 1, timeZone: 'Europe/Rome', groups: names, users };
  expect([...printYamlInPieces(content)].join('')).toBe(printYaml(content));
});

it('gives the line and column of an error', async () => {
  const { userErrors } = await applied('root', 'users:\n  - login: ada\n    groups: [staf]\n');
  expect(userErrors).toMatchObject([
    { file: 'policy', line: 3, column: 14, path: ['users', '0', 'groups', '0', 'group'] },
  ]);
});

it.each([
  [
    'root',
    {
      profiles: [
        { key: 'new', type: 'system', rights: ['doc.sign'] },
        { key: 'too', type: 'predefined' },
      ],
    },
    [],
  ],
  ['root', { groups: [{ key: 'new', system: true }] }, []],
  ['root', { profiles: [{ key: 'fixed', rights: ['doc.read', 'doc.sign'] }] }, ['PROTECTED']],
  ['root', { profiles: [{ key: 'fixed', rights: [] }] }, ['PROTECTED']],
  ['root', { profiles: [{ key: 'fixed', type: 'custom' }] }, ['PROTECTED']],
  ['root', { profiles: [{ key: 'offered', type: 'system' }] }, ['PROTECTED']],
  ['root', { groups: [{ key: 'kept', system: false }] }, ['PROTECTED']],
  ['root', { profiles: [{ key: 'varco.mine', type: 'system' }] }, ['RESERVED']],
  ['root', `users: [] # ${'é'.repeat(2500)}`, ['LIMIT_EXCEEDED']],
  ['root', 'users: [a\ud800]', ['BAD_USER_INPUT']],
  ['root', '', ['INVALID']],
  ['head', { profiles: [{ key: 'new', type: 'system' }] }, ['PROTECTED']],
  ['head', { groups: [{ key: 'new', system: true }] }, ['PROTECTED']],
  ['head', { users: [{ login: 'ada', rights: ['doc.read'] }] }, []],
  ['head', { users: [{ login: 'ada', rights: ['doc.sign'] }] }, ['NOT_ADMINISTERED']],
  ['head', { users: [{ login: 'ada', attributes: { unit: 'B' } }] }, ['NOT_COVERED']],
  ['head', { users: [{ login: 'ada', profiles: ['varco.admin'] }] }, ['NEEDS_FULL_ADMINISTRATOR']],
  ['head', { dimensions: [{ key: 'unit', values: ['C'] }] }, []],
  [
    'head',
    { dimensions: [{ key: 'unit', values: ['C'] }], users: [{ login: 'ada', name: 'Ada' }] },
    ['NEEDS_FULL_ADMINISTRATOR'],
  ],
  // A right guess gets the answer of a wrong one.
  ['head', { users: [{ login: 'hidden', attributes: { unit: 'B' } }] }, ['DUPLICATE']],
  ['head', { users: [{ login: 'hidden', attributes: { unit: 'A' } }] }, ['DUPLICATE']],
  ['grouper', { users: ['hidden'] }, ['FORBIDDEN']],
  ['grouper', { users: ['nobody'] }, ['FORBIDDEN']],
  ['grouper', { profiles: [{ key: 'fixed', rights: ['doc.read'] }] }, ['FORBIDDEN']],
  ['grouper', { areas: ['docs'] }, ['FORBIDDEN']],
])('%s applying %j meets %j', async (login, file, codes) => expect((await applied(login, file)).codes).toEqual(codes));

it('shows a delegate no hidden user, in a report or in a refusal', async () => {
  const granted = await applied('head', { groups: [{ key: 'staff', rights: ['doc.read'] }] });
  expect(JSON.parse(granted.report).impact.map(({ login }) => login)).toEqual(['ada']);
  const refused = await applied('head', { groups: [] }, { prune: true });
  expect(refused.codes).toEqual(['IN_USE']);
  expect(JSON.stringify([granted, refused])).not.toMatch(/\\"hidden\\/);
  expect((await applied('grouper', { groups: [] }, { prune: true })).codes).toEqual(['FORBIDDEN']);
});

it('prunes only the users whom the caller reads, as that caller, and heeds ifRevision', async () => {
  const own = await serve({ policy: POLICY });
  const { report, revision } = await applied('head', { users: [] }, { prune: true, dryRun: false }, own);
  expect(JSON.parse(report)).toMatchObject({ written: true, notices: [expect.stringContaining('passes over')] });
  const { users, change } = await own.as('root')(
    `{ users { nodes { login } } change(revision: ${revision}) { entryPoint reason actor { login } } }`,
  );
  expect(users.nodes.map(({ login }) => login)).toEqual(['auditor', 'grouper', 'head', 'hidden', 'root']);
  expect(change).toEqual({ entryPoint: 'POLICY_FILE', reason: 'why', actor: { login: 'head' } });
  const stale = await applied('root', { users: ['root'] }, { prune: true, ifRevision: revision - 1 }, own);
  expect(stale.codes).toEqual(['CONFLICT']);
});

it('says when a report is only of what the caller may read', async () => {
  const reports = await Promise.all(['root', 'head'].map((login) => applied(login, { groups: ['fresh'] })));
  expect(reports.map(({ report }) => JSON.parse(report).partial)).toEqual([false, true]);
});
