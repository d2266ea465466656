import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine, PROJECT } from '../support/command';

const CATALOGUE = `dimensions: [{ key: unit, type: tree, userAttribute: true, values: [PHYS, CHEM] }]
areas: [{ key: office, functions: [{ key: doc, dimensions: [unit], roles: [read, edit] }, { key: list, roles: [browse] }] }]
`;
const OLD = `groups: [{ key: staff, rights: [read] }, guests]
users:
  - { login: ada, groups: [{ group: staff, rule: unit = "PHYS" }] }
  - { login: bo, groups: [staff] }
`;
const NEW = `groups:
  - { key: staff, rights: [read, { role: edit, validFrom: 2099-01-01 }] }
  - { key: guests, rights: [{ role: read, rule: unit within user.unit }] }
users:
  - { login: ada, groups: [{ group: staff, rule: unit = "CHEM" }] }
  - { login: bo }
`;

let varco;
beforeAll(async () => {
  // A database that cannot be opened.
  varco = await commandLine({ url: 'sqlite:./no/such/folder/varco.db' });
  for (const [folder, holders] of Object.entries({ old: OLD, new: NEW })) {
    mkdirSync(join(varco.cwd, folder, 'people'), { recursive: true });
    varco.file(`${folder}/catalogue.YML`, CATALOGUE);
    varco.file(`${folder}/people/all.yaml`, holders);
    for (const name of ['README.md', '.draft.yaml', 'a.test.yaml', 'all.yaml~']) varco.file(`${folder}/${name}`, ']');
    varco.file(`${folder}/edge.yaml`, 'routes: [{ path: /, access: public }]');
    symlinkSync('..', join(varco.cwd, folder, 'people/loop'));
  }
  mkdirSync(join(varco.cwd, 'empty'));
});
afterAll(() => expect(readdirSync(varco.cwd)).not.toContain('no'));
const json = async (...args) => {
  const { status, stdout } = await varco.run(...args, '--json');
  return { status, ...JSON.parse(stdout) };
};

describe('validate', () => {
  it("takes a folder's policy files, each once", async () => {
    expect(await json('validate', 'old', 'old/catalogue.YML')).toEqual({
      status: 0,
      valid: true,
      files: ['old/catalogue.YML', 'old/people/all.yaml'],
      errors: [],
      warnings: [],
      notices: [],
    });
    expect(await varco.run('validate', 'empty')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has no policy file'),
    });
  });

  it('fails on an error, and with --strict on a warning', async () => {
    const bad = varco.file('bad.yaml', 'users:\n  - { login: cy, groups: [staf] }');
    expect(await varco.run('validate', 'old', bad)).toEqual({
      status: 1,
      stdout: '',
      stderr:
        'bad.yaml:2:27: users[0].groups[0].group: There is no group "staf". Did you mean "staff"?\n' +
        'Not valid: 1 error, 0 warnings in 3 files.\n',
    });
    const odd = varco.file(
      'odd.yaml',
      'profiles: [{ key: p, rights: [read, browse] }]\nusers: [{ login: cy, profiles: [{ profile: p, rule: unit = "PHYS" }] }]',
    );
    const warnings = [{ file: odd, line: 2, code: 'UNLIMITED_ROLE' }];
    expect(await json('validate', 'old', odd)).toMatchObject({ status: 0, warnings });
    expect(await json('validate', 'old', odd, '--strict')).toMatchObject({ status: 1, valid: false, warnings });
  });

  it('checks a gateway file without its secrets, and against a schema where it names one', async () => {
    varco.file('schema.graphql', 'type Query { docs(unit: String): Int }');
    const gateway = varco.file(
      'gateway.yaml',
      `services:
  - key: near
    url: \${DOCS_URL}
    headers: { x-secret: '\${SECRET}' }
    schema: schema.graphql
    fields:
      Query.dox: public
      Query.docs: { role: raed }
  - { key: far, url: 'http://127.0.0.1:1/graphql', fields: { Query.any: { role: read, context: { unit: PHYS } } } }
routes: [{ path: /a/:u, role: read, context: { unti: path.u } }]`,
    );
    const { status, errors, notices } = await json('validate', 'old', '--gateway', gateway);
    expect([status, errors.map(({ file, line }) => `${file}:${line}`)]).toEqual([
      1,
      [7, 8, 9, 10].map((n) => `${gateway}:${n}`),
    ]);
    expect(notices).toEqual([expect.stringContaining('service far were not checked')]);
    const example = (path) => join(PROJECT, 'examples', path);
    const args = [example('university.yaml'), '--strict', '--gateway', example('guarded-invoices/gateway.yaml')];
    expect((await varco.run('validate', ...args)).status).toBe(0);
  });
});

describe('diff', () => {
  it('shows the records, who gains and loses, and what a deployment would leave undone', async () => {
    const { status, stdout, stderr } = await varco.run('diff', 'old', 'new');
    expect([status, stdout]).toEqual([
      0,
      `add the right of group "staff" to use "edit"
    validFrom: 2099-01-01
add the right of group "guests" to use "read"
    rule: unit within user.unit
change the link from user "ada" to group "staff"
    rule: unit = "PHYS" → unit = "CHEM"
remove the link from user "bo" to group "staff"

Who gains and loses:
  ada gains edit where unit = "CHEM" from 2099-01-01
  ada gains read where unit = "CHEM"
  a member of group guests would gain read where unit within user.unit
  bo loses read
  ada loses read where unit = "PHYS"
`,
    ]);
    expect(stderr).toMatch(/would not make these changes.*user "bo".*\n.*write "groups: \[\]"/);
  });

  it('gives the same as JSON, and says with its status whether they differ', async () => {
    const { status, records, impact } = await json('diff', 'old/catalogue.YML,old/people', 'new', '--exit-code');
    expect([status, records.length]).toEqual([1, 4]);
    expect(records[2]).toMatchObject({ entity: 'LINK', action: 'CHANGED', before: { rule: 'unit = "PHYS"' } });
    const now = { kind: 'USE', from: null, until: null };
    expect(impact).toEqual([
      { ...now, login: 'ada', role: 'edit', gained: 'unit = "CHEM"', lost: null, from: '2099-01-01T00:00:00Z' },
      { ...now, login: 'ada', role: 'read', gained: 'unit = "CHEM"', lost: 'unit = "PHYS"' },
      { ...now, login: 'bo', role: 'read', gained: null, lost: 'true' },
      { ...now, login: null, group: 'guests', role: 'read', gained: 'unit within user.unit', lost: null },
    ]);
    expect(await json('diff', 'old', 'old', '--exit-code')).toEqual({
      status: 0,
      notices: [],
      records: [],
      impact: [],
    });
    expect(await json('diff', 'old', 'old/people/all.yaml')).toMatchObject({
      status: 1,
      errors: [{ line: 1 }, { line: 3 }],
    });
  });

  it('cuts nothing in JSON, and in Markdown keeps to a comment in which names stay text', async () => {
    const logins = ['`@all` <b>|', ...Array.from({ length: 3000 }, (_, index) => `user${index}`)];
    const many = varco.file(
      'many.json',
      JSON.stringify({ users: logins.map((login) => ({ login, rights: ['browse'] })) }),
    );
    const sides = [varco.file('nothing.yaml', ''), `old/catalogue.YML,${many}`];
    expect((await json('diff', ...sides)).impact).toHaveLength(logins.length);
    const { stdout } = await varco.run('diff', ...sides, '--markdown');
    expect(stdout.length).toBeLessThan(65_536);
    expect(stdout).toMatch(/- `` `@all` <b>\| ``, `user0`.* gain `browse`\n[^]*more, which do not fit a comment/);
  });
});

it("a dry run gives diff's output, and apply takes a folder", async () => {
  const live = await commandLine();
  const at = (path) => join(varco.cwd, path);
  expect((await live.run('apply', at('old'))).status).toBe(0);
  const whole = varco.file('whole.yaml', CATALOGUE + NEW.replace('{ login: bo }', '{ login: bo, groups: [] }'));
  const { stdout } = await live.run('apply', at(whole), '--dry-run');
  const expected = (await varco.run('diff', 'old', whole)).stdout;
  expect(stdout).toBe(
    `${expected}\nDry run: nothing was written. It would:\n  add 2 rights\n  change 1 link\n  remove 1 link\n`,
  );
  const { records, impact } = await json('diff', 'old', whole);
  const reported = JSON.parse((await live.run('apply', at(whole), '--dry-run', '--json')).stdout);
  expect(reported).toMatchObject({ written: false, dryRun: true, changed: 4, errors: [], records, impact });
  const pruned = await live.run('apply', at('new'), '--prune');
  expect(pruned.stderr).toMatch(/all.yaml:6:\d+: warning LIST_LEFT_OUT: .*"groups" of user "bo".*"staff"/);
});
