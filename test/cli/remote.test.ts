import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { commandLine } from '../support/command';
import { FACULTY } from '../support/faculty';
import { closeAtEnd } from '../support/nodes';

const FLAGS = 'dimensions: [{ key: urgent, type: boolean }, { key: answer, type: string }]';

describe('through a gateway', () => {
  let local, remote, environment;
  beforeAll(async () => {
    local = await commandLine();
    await local.run('apply', local.file('policy.yaml', FACULTY), local.file('flags.yaml', FLAGS));
    const [{ url }, key] = await Promise.all([local.serve(), local.run('keys', 'create', 'root')]);
    environment = { VARCO_URL: url, VARCO_KEY: key.stdout.trim() };
    remote = await commandLine({ url: '', environment });
    for (const { file } of [local, remote]) {
      file(
        'a.yaml',
        Buffer.from('users: [{ login: niccolò, groups: [accounts-office], validUntil: 2099-01-31 }]', 'latin1'),
      );
      file('b.yaml', 'groups: [{ key: readers, rights: [invoice.read] }]');
      // Long enough for a thread of its own.
      file(
        'long.yaml',
        `users:\n${Array.from({ length: 1100 }, (_, n) => `  - u${n} # ${'-'.repeat(60)}\n`).join('')}  - { login: x, groups: [staf] }\n  - { logn: y }`,
      );
      file('users.csv', 'Who,name,blocked,groups\nnew,Niccolò,no,accounts-office\nbad,B,perhaps,\n');
    }
  });

  it.concurrent.each([
    ['export', 0],
    ['check clerk invoice.approve orgUnit=PHYS fiscalYear=2026 urgent=yes answer=no', 0],
    ['check clerk invoice.read --json', 1],
    ['apply a.yaml b.yaml --dry-run', 0],
    ['apply b.yaml long.yaml --json', 1],
    ['users import users.csv --map Who=login --date-order day-first --skip-invalid --dry-run --rejected bad.csv', 0],
  ])('%s is as it is on the database', async (line, status) => {
    const [here, there] = await Promise.all([local, remote].map(({ run }) => run(...line.split(' '))));
    expect([there, there.status]).toEqual([here, status]);
    expect(there.stdout).toMatch(/"users|invoice/);
    if (line.includes('bad.csv'))
      expect(readFileSync(join(remote.cwd, 'bad.csv'))).toEqual(readFileSync(join(local.cwd, 'bad.csv')));
  });

  it('apply writes there, and creates no database', async () => {
    expect((await remote.run('apply', 'b.yaml')).stdout).toBe('Written as revision 3:\n  add 1 group, 1 right\n');
    expect(readdirSync(remote.cwd).filter((name) => name.includes('.db'))).toEqual([]);
  });

  it('check --json tells a denial from a failure', async () => {
    const stranger = await commandLine({ url: '', environment: { ...environment, VARCO_KEY: 'varco_key_none' } });
    const [denied, ...failed] = await Promise.all([
      local.run('check', 'nobody', 'invoice.read', '--json'),
      local.run('check', 'clerk', '--json'),
      stranger.run('check', 'clerk', 'invoice.read', '--json'),
    ]);
    expect([denied.status, JSON.parse(denied.stdout)]).toMatchObject([1, { allowed: false, outcome: 'DENY' }]);
    expect(failed.map(({ status, stdout }) => [status, JSON.parse(stdout)])).toEqual([
      [2, { error: { code: 'BAD_USAGE', message: "missing required argument 'role'" } }],
      [1, { error: { code: 'UNAUTHENTICATED', message: expect.stringContaining('refuses VARCO_KEY') } }],
    ]);
  });

  it('an address that did not arrive is an error, and so is an empty key for the first administrator', async () => {
    const runs = [{ ...environment, VARCO_URL: '' }, { VARCO_ADMIN_KEY: '' }].map(async (given) => {
      const varco = await commandLine({ url: '', environment: given });
      return [(await varco.run('apply', varco.file('p.yaml', 'users: [ada]'))).status, readdirSync(varco.cwd)];
    });
    expect(await Promise.all(runs)).toEqual([
      [1, ['p.yaml']],
      [1, ['p.yaml']],
    ]);
  });

  it('a key takes a command past any database, and without one it begins none', async () => {
    const run = async (url, VARCO_KEY, ...args) => {
      const { VARCO_URL } = environment;
      const varco = await commandLine({
        url,
        environment: { VARCO_URL, ...(VARCO_KEY !== undefined && { VARCO_KEY }) },
      });
      return varco.run(...(args.length > 0 ? args : ['apply', varco.file('p.yaml', 'users: [ada]')]));
    };
    const { databaseUrl } = local;
    const runs = [run(databaseUrl, 'wrong'), run(databaseUrl, ''), run(''), run(databaseUrl, undefined, 'export')];
    expect(await Promise.all(runs)).toMatchObject([
      { status: 1, stderr: expect.stringContaining('refuses VARCO_KEY') },
      { status: 1, stderr: expect.stringContaining('set VARCO_KEY') },
      { status: 1, stderr: expect.stringContaining('set VARCO_KEY') },
      { status: 0, stderr: expect.stringContaining('works on the database itself') },
    ]);
  });
});

const OF_FIRST_RELEASE = {
  errors: [{ message: 'Cannot query field', extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }],
};

it.concurrent.each([
  ['is down', undefined, 'UNAVAILABLE', /Cannot reach .*ECONNREFUSED[^a-z]*$/],
  ['is slow', () => undefined, 'SERVICE_TIMEOUT', /within 1 s.*safe to repeat/],
  ['redirects', (reply) => reply.writeHead(307, { location: '/other' }).end(), 'BAD_REPLY', /redirects to "\/other"/],
  ['is a web page', (reply) => reply.end('<html>Sign in'), 'BAD_REPLY', /status 200 and a web page/],
  [
    'is of 1.0.0',
    (reply) => reply.writeHead(400).end(JSON.stringify(OF_FIRST_RELEASE)),
    'BAD_REPLY',
    /Varco 1.1 or later/,
  ],
])('says so of a gateway that %s', async (_what, answer, code, message) => {
  const [paths, isSlow] = [[], code === 'SERVICE_TIMEOUT'];
  const server = createServer((request, reply) => (paths.push(request.url), answer(reply))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/varco/`;
  if (answer) closeAtEnd(() => server.close().closeAllConnections());
  else server.close();
  const varco = await commandLine({
    environment: { VARCO_KEY: 'key', VARCO_REMOTE_TIMEOUT_SECONDS: isSlow ? '1' : '' },
  });
  const { status, stdout } = await varco.run(
    'apply',
    varco.file('policy.yaml', 'users: [ada]'),
    '--json',
    '--url',
    url,
  );
  expect([status, JSON.parse(stdout)]).toEqual([1, { error: { code, message: expect.stringMatching(message) } }]);
  if (!isSlow) expect(paths).toEqual(answer ? ['/varco/graphql'] : []);
});
