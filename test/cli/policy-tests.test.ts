import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { commandLine, PROJECT } from '../support/command';

const POLICY = `dimensions: [{ key: amount, type: number }]
areas: [{ key: a, functions: [{ key: f, dimensions: [amount], roles: [read, pay] }] }]
groups:
  - key: clerks
    rights:
      - read
      - { role: pay, rule: amount <= 500, validUntil: 2040-12-31 }
users:
  - { login: ann, groups: [clerks] }
`;
const testsOf = (tests, policy = 'policy.yaml') =>
  `policy: ${policy}\ntests:\n${tests.map((each) => `  - ${each}\n`).join('')}`;
const PASSES = '{ name: reads, user: ann, allow: read }';

async function project(files, environment) {
  const varco = await commandLine({ url: 'sqlite:varco.db', environment });
  mkdirSync(join(varco.cwd, 'tests'));
  for (const [name, content] of Object.entries({ 'policy.yaml': POLICY, ...files })) varco.file(name, content);
  return varco;
}

/** Each element's name and attributes. The parser throws at what is not well formed. */
function elementsIn(path) {
  const [parser, elements] = [new SaxesParser(), []];
  parser.on('opentag', ({ name, attributes }) => elements.push([name, { ...attributes }]));
  parser.write(readFileSync(path, 'utf8')).close();
  return elements;
}

it("passes the example's tests, and leaves no database", async () => {
  const varco = await project({});
  const { status, stdout, stderr } = await varco.run('test', join(PROJECT, 'examples'), '--coverage');
  expect([status, stderr, readdirSync(varco.cwd)]).toEqual([0, '', ['policy.yaml', 'tests']]);
  expect(stdout).toMatch(/\n\n\d\d cases passed, 0 failed\.\n$/);
  expect(stdout).toMatch(/university\.yaml:\d+:\d+: \d{3} links from users to group "staff"/);
  expect(stdout.split('\n').length).toBeLessThan(70);
});

it('explains a failed case as check does, and shows what breaks a never', async () => {
  const tests = [
    '{ name: pays nothing, user: ann, deny: pay }',
    '{ never: { role: pay, where: amount > 100 } }',
    PASSES,
  ];
  const varco = await project({ 'a.test.yaml': testsOf(tests) });
  const { status, stdout } = await varco.run('test', 'a.test.yaml');
  await varco.run('apply', 'policy.yaml');
  const checked = async (...context) =>
    (await varco.run('check', 'ann', 'pay', ...context)).stdout.replace(/^(?=.)/gm, '  ');
  expect([status, stdout.replace(/\d{4}-\S+Z/g, 'NOW')]).toEqual([
    1,
    `a.test.yaml:3:5: FAILED: pays nothing
  Expected DENY for ann, with no context, at NOW.
${await checked()}
a.test.yaml:4:5: FAILED: line 4
  Broken by ann, with { amount: 101 }, at NOW.
${await checked('amount=101')}
1 case passed, 2 failed.
`,
  ]);
});

it('reports failures and errors in JSON and in well-formed XML, and runs the files that have no error', async () => {
  const name = '<a href="x">&amp; ]]> \u0001\ud800\uffff 🙂';
  const varco = await project({
    'broken.yaml': 'users: [{ login: ann, groups: [nobody] }]',
    'tests/a.test.yaml': testsOf(
      [
        PASSES,
        `{ name: ${JSON.stringify(name).replace('\uffff', '\\uffff')}, user: ann, at: 2030-01-01, context: { amount: 501 }, allow: pay }`,
      ],
      '../policy.yaml',
    ),
    'tests/b.test.yaml': testsOf([PASSES], '../broken.yaml'),
    'tests/c.test.yaml': testsOf([PASSES], '[../broken.yaml]'),
    'tests/d.test.yaml': testsOf([PASSES], 'absent.yaml'),
    'tests/notes.yaml': 'no test',
  });
  const { status, stdout } = await varco.run('test', 'tests', '--json', '--junit', 'out.xml');
  const failure = { login: 'ann', role: 'pay', kind: 'USE', context: { amount: 501 }, at: '2030-01-01T00:00:00Z' };
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      passed: false,
      tests: [
        { file: 'tests/a.test.yaml', line: 3, name: 'reads', passed: true, failures: [] },
        { line: 4, name, passed: false, failures: [{ ...failure, expected: 'ALLOW', outcome: 'DENY' }] },
      ],
      errors: [
        { file: 'broken.yaml', line: 1, column: 32, code: 'NOT_FOUND' },
        { file: 'tests/d.test.yaml', line: 1, message: expect.stringContaining('Cannot read tests/absent.yaml') },
      ],
    },
  ]);
  const elements = elementsIn(join(varco.cwd, 'out.xml'));
  expect(elements[0]).toEqual(['testsuites', { tests: '5', failures: '1', errors: '3' }]);
  expect(elements[3][1].name).toBe('<a href="x">&amp; ]]> \ufffd\ufffd\ufffd 🙂');
  expect(elements.map(([tag]) => tag).filter((tag) => !tag.startsWith('test'))).toEqual([
    'failure',
    'error',
    'error',
    'error',
  ]);
});

it('fails on an error though every case that ran has passed, and keeps fixtures to their own file', async () => {
  const uses = testsOf(['{ user: bob, deny: pay }']);
  const varco = await project({ 'a.test.yaml': `users: [bob]\n${uses}`, 'b.test.yaml': uses });
  expect(await varco.run('test', '.')).toEqual({
    status: 1,
    stdout: '1 case passed, 0 failed. 1 error kept 1 test file from running.\n',
    stderr: 'b.test.yaml:3:7: tests[0].user[0]: There is no user "bob".\n',
  });
});

it('fails where there is no test file, and says so in the report too', async () => {
  const varco = await project({});
  const { status, stderr } = await varco.run('test', 'tests', '--junit', 'out.xml');
  expect([status, stderr]).toEqual([1, 'The folder tests has no test file (*.test.yaml).\n']);
  expect(elementsIn(join(varco.cwd, 'out.xml')).at(-1)).toEqual(['error', { message: stderr.trim() }]);
});

it('says why it cannot write the report, and takes no test file for one', async () => {
  const varco = await project({ 'a.test.yaml': testsOf([PASSES]) });
  const unwritable = await varco.run('test', 'a.test.yaml', '--junit', 'absent/out.xml');
  expect(unwritable).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot write absent\/out\.xml: ENOENT/),
  });
  expect((await varco.run('test', '--junit', 'b.test.yaml', 'a.test.yaml')).status).toBe(2);
  expect(existsSync(join(varco.cwd, 'b.test.yaml'))).toBe(false);
});

it("reads days in the policy's zone, or else in VARCO_TIME_ZONE", async () => {
  const fixture = 'users: [{ login: bob, rights: [{ role: pay, validFrom: 2041-06-01 }] }]\n';
  const tests = ['{ user: ann, deny: read, at: 2041-01-01 }', '{ never: { role: pay }, at: 2041-01-01 }'];
  const varco = await project(
    {
      'rome.yaml': 'timeZone: Europe/Rome',
      'a.test.yaml': fixture + testsOf(tests),
      'b.test.yaml': fixture + testsOf(tests, '[policy.yaml, rome.yaml]'),
    },
    { VARCO_TIME_ZONE: 'Asia/Tokyo' },
  );
  const report = JSON.parse((await varco.run('test', '.', '--json')).stdout);
  expect(report.tests.map(({ failures }) => failures[0].at)).toEqual([
    '2040-12-31T15:00:00Z',
    '2041-05-31T15:00:00Z',
    '2040-12-31T23:00:00Z',
    '2041-05-31T22:00:00Z',
  ]);
});

it("covers a file's entry by any policy that has it, and lists neither fixtures nor built-ins", async () => {
  const fixture = 'users: [{ login: bob, groups: [clerks], rights: [pay], profiles: [varco.admin] }]\n';
  const varco = await project({
    'more.yaml': 'users: [{ login: eve, denials: [read] }]',
    'a.test.yaml':
      fixture +
      testsOf(['{ user: bob, allow: read }', '{ never: { role: pay, where: amount > 500, exceptUsers: bob } }']),
    'b.test.yaml': testsOf([PASSES], '[more.yaml, policy.yaml]'),
  });
  const { status, stdout } = await varco.run('test', '.', '--coverage', '--json');
  expect([status, JSON.parse(stdout).coverage]).toMatchObject([
    0,
    {
      total: 4,
      uncovered: [
        { file: 'more.yaml', line: 1, type: 'denial', holder: { key: 'eve' }, target: { key: 'read' } },
        { file: 'policy.yaml', line: 7, column: 9, type: 'right', holder: { entity: 'group', key: 'clerks' } },
      ],
    },
  ]);
});

it('reads a policy once for all the files that name it', async () => {
  const varco = await project({
    // Its encoding gets a notice at each reading.
    'policy.yaml': Buffer.from(`# Università\n${POLICY}`, 'latin1'),
    'a.test.yaml': testsOf([PASSES]),
    'tests/b.test.yaml': testsOf([PASSES], '../policy.yaml'),
  });
  const { passed, tests, notices } = JSON.parse((await varco.run('test', '.', '--json')).stdout);
  expect([passed, tests.length, notices.length]).toEqual([true, 2, 1]);
});
