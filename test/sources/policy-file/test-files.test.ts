import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { decidingRecords } from '../../../src/core/engine/deciding-records';
import { inEnglish } from '../../../src/core/text/wording';
import { nameOf } from '../../../src/read/naming';
import { readConfig } from '../../../src/runtime/config';
import { readTestFile } from '../../../src/sources/policy-file/tests/read';
import { runTests } from '../../../src/sources/policy-file/tests/run';
import { testFileJsonSchema } from '../../../src/sources/policy-file/tests/shape';
import { decide, NOW, snapshotFrom } from '../../core/engine/in-memory';

const CATALOGUE = `
dimensions:
  - { key: unit, type: tree, userAttribute: true, values: [SCI, { key: PHYS, parent: SCI }, LAW] }
  - { key: amount, type: number }
  - { key: urgent, type: boolean }
  - { key: owner, type: string, ignoreCase: true }
  - { key: project, type: string, values: [{ key: LASER, facts: { unit: PHYS } }] }
areas:
  - key: office
    functions:
      - { key: invoice, dimensions: [unit, amount, owner, project], roles: [read, pay] }
      - { key: supplier, roles: [list] }
`;
const POLICY = `${CATALOGUE}
groups:
  - { key: treasury, rights: [pay, list] }
  - { key: cashiers, groups: [treasury] }
  - { key: clerks, rights: [{ role: read, rule: unit within "SCI" }], denials: [{ role: read, rule: amount > 100 }] }
users:
  - { login: ann, groups: [clerks] }
`;

async function run(text, policy = POLICY) {
  const document = readTestFile({ name: 'a.test.yaml', bytes: Buffer.from(text) });
  if (document.problems.length > 0) return { problems: document.problems, cases: [] };
  return runTests(document, await snapshotFrom(policy), readConfig({}), NOW);
}

const fileOf = (test, users = '') => `policy: p.yaml\nusers: [${users}]\ntests:\n- ${test}\n`;
const told = (findings) => findings.map(({ line, column, message }) => `${line}:${column} ${inEnglish(message)}`);

async function failuresOf(test, users, policy) {
  const { problems, cases } = await run(fileOf(test, users), policy);
  expect([told(problems), cases.length]).toEqual([[], 1]);
  return cases[0].failures;
}

describe('what could pass without showing anything is an error at its place', () => {
  it.each([
    ['{ user: ann }', '4:3 This case expects nothing'],
    ['{ deny: pay }', '4:3 The field "user" is required'],
    ['{ user: [], deny: pay }', '4:5 The list is empty'],
    ['{ user: ann, allow: read, deny: [] }', '4:29 The list is empty'],
    ['{ user: ann, allow: read, deny: }', '4:29 Expected a list, found nothing'],
    ['{ user: ann, allow: read, deny: [pay, read] }', '4:41 This case already expects an outcome for "read"'],
    ['{ user: ann, deny: read, deny: pay }', '4:28 The field "deny"'],
    ['{ user: ann, allow: read, denny: pay }', /^4:29 .*"denny".* Did you mean "deny"/],
    ['{ user: [ann, anne], deny: pay }', '4:17 There is no user "anne". Did you mean "ann"?'],
    ['{ user: ann, deny: [payy] }', '4:23 There is no role "payy". Did you mean "pay"?'],
    ['{ user: ann, deny: pay, context: { unti: LAW } }', '4:38 There is no dimension "unti"'],
    ['{ user: ann, deny: pay, context: { __proto__: LAW } }', '4:38 There is no dimension "__proto__"'],
    ['{ user: ann, deny: pay, context: { unit: law } }', '4:38 "unit" has no value "law"'],
    ['{ user: ann, deny: pay, context: { unit: } }', '4:38 The value is blank'],
    ['{ user: ann, deny: pay, context: { owner: " " } }', '4:38 The value is blank'],
    ['{ user: ann, deny: pay, context: { amount: ten } }', '4:38 "amount" takes a number'],
    ['{ user: ann, deny: pay, context: { amount: 10,000 } }', '4:49 There is no dimension "000"'],
    ['{ user: ann, deny: pay, context: { urgent: maybe } }', '4:38 "urgent" takes'],
    ['{ user: ann, deny: pay, context: { unit: [LAW] } }', '4:27 Expected one plain value'],
    ['{ user: ann, deny: pay, context: }', '4:27 Expected one plain value'],
    ['{ user: ann, deny: pay, at: 01/02/2026 }', '4:27 Expected'],
    ['{ user: ann, deny: pay, at: }', '4:27 Expected'],
    ['{ user: ann, deny: pay, kind: admin }', '4:27 Expected'],
    ['name: >\n    text\n    deny: [read]\n  user: ann\n  deny: pay', /^5:\d+ YAML reads the line "deny: \[read\]"/],
    ['name: text\n    deny [read]\n  user: ann\n  deny: pay', '4:9 YAML reads "text deny [read]" as one text'],
    ['{ name: text deny:read, user: ann, deny: pay }', '4:11 YAML reads "text deny:read" as one text'],
    ['{ never: }', '4:5 Expected an entry, found nothing'],
    ['{ never: { where: amount > 1 } }', '4:5 The field "role" is required'],
    ['{ never: { role: payy } }', '4:14 There is no role "payy"'],
    ['{ never: { role: pay }, user: ann }', '4:27 A "never" speaks of every user'],
    ['{ never: { role: pay }, context: {} }', '4:27 A "never" speaks of every user'],
    ['{ never: { role: pay }, deny: read }', '4:27 A "never" speaks of every user'],
    ['{ never: { role: pay, kind: use }, kind: administer }', '4:25 The field "kind"'],
    ['{ never: { role: pay, exceptGroups: [tresury] } }', '4:40 There is no group "tresury"'],
    ['{ never: { role: pay, exceptUsers: [bob] } }', '4:39 There is no user "bob"'],
    ['{ never: { role: pay, where: } }', '4:25 Expected one plain value, found nothing'],
    ['{ never: { role: pay, where: "" } }', /^4:25 .*character 1 of the rule/],
    ['{ never: { role: pay, where: unit = "PHIS" } }', '4:25 "unit" has no value "PHIS"'],
    ['{ never: { role: pay, where: amount = "1" } }', '4:25 "amount" takes a number'],
    ['{ never: { role: pay, where: urgent = true } }', /^4:25 .*"invoice".*"urgent"/],
    ['{ never: { role: pay, where: amount > 2 and amount < 1 } }', '4:25 No context meets this rule'],
    ['{ never: { role: pay, where: unit within "PHYS" and unit != "PHYS" } }', '4:25 No context meets this rule'],
    ['{ never: { role: pay, where: owner = user.login and owner != user.login } }', '4:25 No context meets'],
  ])('%s', async (test, expected) => {
    const { problems, cases } = await run(fileOf(test));
    expect([told(problems), cases]).toEqual([
      [expect[typeof expected === 'string' ? 'stringContaining' : 'stringMatching'](expected)],
      [],
    ]);
  });

  it.each([
    ['{ login: ANN, groups: [clerks] }', '2:9 The policy already has the user "ANN"'],
    ['bob, Bob', '2:14 The login "Bob" is given twice'],
    ['{ login: bob, groups: [clerk] }', '2:32 There is no group "clerk"'],
  ])('the fixtures %s', async (users, expected) => {
    const { problems } = await run(fileOf('{ user: ann, deny: pay }', users));
    expect(told(problems)).toEqual([expect.stringContaining(expected)]);
  });

  it.each([
    ['policy: p.yaml\ntests: []', '2:1 A test file needs at least one case'],
    ['tests: [{ user: ann, deny: pay }]', '1:1 A test file needs the files of its policy'],
    ['', '1:1 A test file has the sections'],
  ])('the file "%s"', async (text, expected) => {
    expect(told((await run(text)).problems)).toEqual([expect.stringContaining(expected)]);
  });

  it('a never on a policy without users', async () => {
    const { problems } = await run(fileOf('{ never: { role: pay } }'), CATALOGUE);
    expect(told(problems)).toEqual([expect.stringContaining('4:5 The policy has no users')]);
  });
});

it.each(['{ user: ann, deny: pay, context: { project: LASR } }', '{ never: { role: pay, where: project = "LASR" } }'])(
  'a string that is not listed gets a warning: %s',
  async (test) => {
    expect(told((await run(fileOf(test))).warnings)).toEqual([expect.stringContaining('Did you mean "LASER"?')]);
  },
);

describe.each([
  ['{ project: LASER, amount: 100 }', 'allow'],
  ['{ unit: LAW }', 'deny'],
  ['{ unit: PHYS }', 'conditional'],
])('with the context %s', (context, outcome) => {
  it.each(['allow', 'deny', 'conditional'])(`%s passes only if it is ${outcome}`, async (field) => {
    const failures = await failuresOf(`{ user: Ann, context: ${context}, ${field}: read }`);
    expect(failures.map(({ expected }) => expected)).toEqual(field === outcome ? [] : [field.toUpperCase()]);
  });
});

it('each user is asked about each role, of the kind and at the time given', async () => {
  const users = 'bob, { login: eve, rights: [{ role: pay, kind: administer, validFrom: 2030-01-01 }] }';
  const failures = await failuresOf(
    '{ user: [bob, eve], kind: administer, at: 2030-01-01, allow: [pay, read] }',
    users,
  );
  expect(failures.map(({ login, role }) => `${login} ${role}`)).toEqual(['bob pay', 'bob read', 'eve read']);
});

describe('never', () => {
  const EXCEPT = 'role: pay, exceptGroups: treasury';
  const limited = 'groups: [{ group: cashiers, rule: unit within "SCI" }]';
  const [TODAY, LATER] = [new Date(NOW).toISOString(), '2031-01-01T00:00:00.000Z'];

  it.each([
    ['role: pay, where: amount > 10000', 'groups: [cashiers]', [{ amount: 10001 }, TODAY]],
    ['role: pay, where: amount > 10', 'rights: [{ role: pay, rule: amount < 11 }]', [{ amount: 10.5 }, TODAY]],
    ['role: pay, where: amount > 10', 'rights: [{ role: pay, rule: amount <= 10 }]', undefined],
    [EXCEPT, 'groups: [cashiers]', undefined],
    [EXCEPT, limited, undefined],
    [EXCEPT, `${limited}, rights: [pay]`, [{ unit: 'LAW' }, TODAY]],
    ['role: list, exceptGroups: treasury', limited, [{ unit: 'LAW' }, TODAY]],
    [EXCEPT, 'groups: [{ group: treasury, validUntil: 2030-12-31 }], rights: [pay]', [{}, LATER]],
    ['role: pay, exceptGroups: cashiers', 'groups: [treasury]', [{}, TODAY]],
    ['role: pay, exceptUsers: BOB', 'rights: [pay]', undefined],
    ['role: pay', 'rights: [pay], denials: [{ role: pay, validUntil: 2030-12-31 }]', [{}, LATER]],
    ['role: pay', 'rights: [pay], validFrom: 2031-01-01', [{}, LATER]],
    ['role: pay, at: 2031-01-01', 'rights: [pay], validUntil: 2030-12-31', undefined],
    ['role: pay, where: owner = "BOB"', 'rights: [{ role: pay, rule: owner = user.login }]', [{ owner: 'bob' }, TODAY]],
    ['role: pay, where: owner != user.login', 'rights: [pay]', [{ owner: 'other' }, TODAY]],
    ['role: pay, where: not unit within user.unit', 'rights: [pay]', [{}, TODAY]],
    [
      'role: pay, where: project = "LASER"',
      'rights: [{ role: pay, rule: unit = "LAW" }]',
      [{ project: 'LASER', unit: 'LAW' }, TODAY],
    ],
    ['role: pay', 'profiles: [varco.admin]', undefined],
    ['role: pay, kind: administer', 'profiles: [varco.admin]', [{}, TODAY]],
  ])('{ %s } with a user who has %s', async (never, holdings, breach) => {
    const failures = await failuresOf(`{ never: { ${never} } }`, `{ login: bob, ${holdings} }`);
    const shown = failures.map(({ shown, time }) => [Object.fromEntries(shown.values), new Date(time).toISOString()]);
    expect(shown).toEqual(breach ? [breach] : []);
  });

  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

  /** A rule that puts each pigeon in a hole of its own. */
  function pigeonsIn(holes, count) {
    const keys = times(count, (index) => `p${index}`);
    const apart = keys.flatMap((one, index) =>
      keys.slice(0, index).flatMap((other) => times(holes, (hole) => `not (${one} = ${hole} and ${other} = ${hole})`)),
    );
    const rule = [...keys.map((key) => `${key} in [${times(holes, (hole) => hole).join(', ')}]`), ...apart].join(
      ' and ',
    );
    return {
      dimensions: keys.map((key) => ({ key, type: 'number' })),
      areas: [{ key: 'a', functions: [{ key: 'f', dimensions: keys, roles: ['pay'] }] }],
      users: [{ login: 'ann', rights: [{ role: 'pay', rule }] }],
    };
  }

  it('fails as unproven beyond the budget, though it is true', async () => {
    expect(await failuresOf('{ never: { role: pay } }', '', pigeonsIn(3, 4))).toEqual([]);
    expect(await failuresOf('{ never: { role: pay } }', '', pigeonsIn(7, 8))).toEqual([
      { login: 'ann', role: 'pay', kind: 'USE', time: NOW, expected: 'NEVER' },
    ]);
  });

  it('fails as unproven where it depends on a part that is too large to write out', async () => {
    const [levels, width] = [12, 3];
    const linksTo = (level, from) =>
      times(width, (index) => ({
        group: `g${level}.${index}`,
        rule: `amount != ${level * 100 + from * 10 + index} or owner != "${level} ${from} ${index}"`,
      }));
    const groups = times(levels, (level) =>
      times(width, (index) => ({
        key: `g${level}.${index}`,
        ...(level < levels - 1
          ? { groups: linksTo(level + 1, index) }
          : { rights: [{ role: 'pay', rule: 'unit = "LAW"' }] }),
      })),
    );
    const policy = { ...load(CATALOGUE), groups: groups.flat(), users: [{ login: 'ann', groups: linksTo(0, 0) }] };
    expect(decide(await snapshotFrom(policy), { login: 'ann', role: 'pay' }).isScopeTooLarge).toBe(true);
    expect(await failuresOf('{ never: { role: pay, where: unit = "SCI" } }', '', policy)).toEqual([
      { login: 'ann', role: 'pay', kind: 'USE', time: NOW, expected: 'NEVER' },
    ]);
  });
});

describe('what decides a case', () => {
  const [LINK, RIGHT, DENIAL] = [
    'link from user "ann" to group "clerks"',
    'right of group "clerks"',
    'denial of group "clerks"',
  ];

  it.each([
    [{ unit: 'PHYS', amount: 1 }, '', [LINK, RIGHT]],
    [{ unit: 'PHYS' }, '', [LINK, DENIAL, RIGHT]],
    [{ unit: 'PHYS', amount: 101 }, '', [DENIAL]],
    [{ unit: 'LAW', amount: 101 }, '', []],
    [{ unit: 'PHYS', amount: 101 }, ', rights: [read]', ['right of user "ann"']],
    [
      { unit: 'PHYS' },
      ', rights: [read, { role: read, rule: unit = "LAW" }, { role: read, validFrom: 2040-01-01 }]',
      ['right of user "ann"'],
    ],
    [{ unit: 'PHYS', amount: 101 }, ', blocked: true', []],
  ])('in %j%s', async (context, more, expected) => {
    const snapshot = await snapshotFrom(POLICY.replace('groups: [clerks]', `$&${more}`));
    const records = decidingRecords(decide(snapshot, { login: 'ann', role: 'read', context }));
    const names = records.map((record) => inEnglish(nameOf(record, { before: snapshot, after: snapshot })));
    expect(names).toEqual(expected.map((name) => expect.stringContaining(name)));
  });
});

it('the JSON schema accepts the example, and no misspelt field', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(testFileJsonSchema());
  const example = readFileSync(join(__dirname, '../../../examples/university.test.yaml'), 'utf8');
  const texts = [example, example.replace('deny:', 'denny:'), example.replace('where:', 'were:')];
  expect(texts.map((text) => validate(load(text)))).toEqual([true, false, false]);
});
