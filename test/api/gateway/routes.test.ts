import { METHODS } from 'node:http';
import { VarcoError } from '../../../src/core/model/errors';
import { verbatim } from '../../../src/core/text/sentence';
import { campus } from '../../auth/campus';
import { keyFor, serve } from '../../support/gateway';
import { apply } from '../../support/nodes';
import { until } from '../../support/processes';
import { send } from './routes-asking';
import { POLICY } from './routes-policy';

const ROUTES = `routes:
  - { path: /public/*, access: public }
  - { path: /profile, access: signed-in }
  - { method: GET, path: /units/:unit/invoices/*, role: invoice.read, context: { orgUnit: path.unit, fiscalYear: query.year } }
  - { path: /search, role: invoice.read, context: { orgUnit: query.org_unit, fiscalYear: 'query.filter[year]' } }
  - { path: /projects/:project, role: invoice.read, context: { project: path.project, fiscalYear: query.year } }
  - { path: /pay, role: invoice.pay, context: { urgent: query.urgent, day: query.day } }
  - { path: /open/admin/*, role: invoice.approve }
  - { path: /open/città/, role: invoice.approve }
  - { path: /open/files, method: [put, DELETE], role: invoice.approve }
  - { path: /open/till, host: Caffè.Example., role: invoice.approve }
  - { path: /open/people/:name, access: signed-in }
  - { path: /open/*, access: public }
`;
const INVOICES = '/units/PHYS/invoices';

let varco, url;
const keys = { nobody: 'vk_wrong' };
const logged = [];

beforeAll(async () => {
  ({ varco, url } = await serve({
    policy: POLICY,
    gateway: ROUTES,
    logTo: { write: (line) => logged.push(JSON.parse(line)) },
    environment: { VARCO_CORS_ORIGINS: 'https://app.example', VARCO_DECISION_LOG: 'all' },
  }));
  for (const login of ['anna', 'bruno', 'zoë']) keys[login] = await keyFor(varco, login);
});
afterEach(() => jest.restoreAllMocks());

const about = (uri, method = 'GET') => ({ 'x-forwarded-method': method, 'x-forwarded-uri': uri });
const ask = (login, headers, more = {}) =>
  send(url, {
    path: '/forward-auth',
    headers: { ...(login && { authorization: `Bearer ${keys[login]}` }), ...headers },
    ...more,
  });
const statusOf = async (...question) => (await ask(...question)).status;
const asBytes = (text) => Buffer.from(text).toString('latin1');

it.each([
  [undefined, '/public', 200, undefined],
  [undefined, '/public/', 200, undefined],
  [undefined, '/public/a/100%25/.well-known?next=/../a;b&c=%', 200, undefined],
  ['nobody', '/public/a', 200, undefined],
  ['zoë', '/public/a', 200, 'zo%C3%AB'],
  [undefined, '/publicity', 403, undefined],
  [undefined, '/profile', 401, undefined],
  [undefined, '/profile?/public/a', 401, undefined],
  ['nobody', '/profile', 401, undefined],
  ['bruno', '/%70rofile', 200, 'bruno'],
  [undefined, '/open/people/%20', 401, undefined],
  ['zoë', '/', 403, undefined],
  [undefined, `${INVOICES}?year=2026`, 401, undefined],
  ['anna', `${INVOICES}/7?year=2026`, 200, 'anna'],
  ['anna', `${INVOICES}?a=1&a=2&years=1&year_from=1&%79ear=%32026`, 200, 'anna'],
  ['anna', `${INVOICES}?year=2025`, 403, undefined],
  ['anna', INVOICES, 403, undefined],
  ['zoë', INVOICES, 200, 'zo%C3%AB'],
  ['anna', '/units/Citt%C3%A0%20alta/invoices?year=2026', 200, 'anna'],
  ['anna', asBytes('/units/Città%20alta/invoices?year=2026'), 200, 'anna'],
  ['anna', '/units/Citt%C3%A0+alta/invoices?year=2026', 403, undefined],
  ['anna', '/units/%2550HYS/invoices?year=2026', 403, undefined],
  ['bruno', '/units/LAW/invoices', 200, 'bruno'],
  ['bruno', '/units/%50HYS/invoices', 403, undefined],
  ['anna', '/search?org_unit=Citt%C3%A0+alta&filter%5Byear%5D=2026&filter[month]=1', 200, 'anna'],
  ['bruno', '/search', 403, undefined],
  ['anna', '/projects/P1?year=2026', 200, 'anna'],
  ['anna', '/projects/P2?year=2026', 403, undefined],
  ['anna', '/pay?urgent=true&day=2026-02-28', 200, 'anna'],
  ['anna', '/pay?urgent=false', 403, undefined],
])('%s at %s gets %i', async (login, uri, status, user) => {
  const reply = await ask(login, about(uri));
  expect([reply.status, reply.headers['x-varco-user']]).toEqual([status, user]);
});

describe('even someone who may do everything is refused', () => {
  const encoded = (text) => text.replace(/[^]/g, (sign) => `%${sign.charCodeAt(0).toString(16).padStart(2, '0')}`);
  const hidden = ['.', '..', '/', '\\', ';', '#', '\0', '\n'].flatMap((text) => [
    encoded(text),
    encoded(text).toUpperCase().replaceAll('%', '%25'),
    encoded(encoded(text)),
  ]);

  it.each([
    ...[...hidden, '.', '..', '.%2e', '..%20', '', 'a\\b', 'a;b', 'a#b', 'a b', 'a\tb', '%EF%BC%8E%EF%BC%8E'].map(
      (segment) => `/public/${segment}/a`,
    ),
    ...['%', '%zz', '%u002e', '%c0%ae', '%ed%a0%80', '\xe8', '..', '..?a', 'a?b#c'].map((end) => `/public/${end}`),
    ...['', '*', 'public/a', '//public/a', 'http://a/public/a'],
  ])('the path %j', async (uri) => {
    const { status, body } = await ask('zoë', about(uri));
    expect([status, body]).toEqual([403, expect.stringContaining('in different ways')]);
  });

  it.each([
    '/open/Admin',
    '/open/%41dmin/a',
    '/open/%2561dmin',
    '/open/adm%C4%B1n',
    '/open/adm%C4%B0n',
    '/open/admin%20',
    '/open/citt%C3%A0',
    '/open/CITT%C3%80/',
    '/open/citta%CC%80/',
    '/profile/',
  ])('%s, which only resembles a route', async (uri) => {
    expect(await statusOf('zoë', about(uri))).toBe(403);
  });

  it.each([
    ...[
      'year=2026',
      '%79ear=1',
      'year',
      'Year=1',
      'year[]=1',
      'year%5B0%5D=1',
      '[year]=1',
      'year.a=1',
      '+year=1',
      'year%00a=1',
      'a=1;year=1',
    ].map((other) => `${INVOICES}?year=2026&${other}`),
    ...[
      'YEAR=1',
      'year[]=1',
      'a;year=1',
      'year=1;a',
      'year=',
      'year',
      'year=soon',
      'year=0x7ea',
      'year=2e3',
      'year=1,2',
    ].map((query) => `${INVOICES}?${query}`),
    ...[
      'org_unit=',
      'org_unit=+',
      'org_unit=%e8',
      'org_unit=%',
      'org_unit=A%00',
      'org.unit=A',
      'org+unit=A',
      'filter[year][]=1',
      'filter.year=1',
    ].map((query) => `/search?${query}`),
    '/pay?urgent=maybe',
    '/pay?day=2026-02-30',
  ])('the query of %s', async (uri) => {
    expect(await statusOf('zoë', about(uri))).toBe(403);
  });

  it('a parameter that comes after as many as a service reads', async () => {
    const after = (count) => statusOf('zoë', about(`${INVOICES}?${'a&'.repeat(count)}year=2026`));
    expect([await after(999), await after(1000)]).toEqual([200, 403]);
  });

  it('a context beyond its limit', async () => {
    const { varco: small, url: at } = await serve({
      policy: POLICY,
      gateway: ROUTES,
      environment: { VARCO_MAX_CONTEXT_LENGTH: '20' },
    });
    const authorization = `Bearer ${await keyFor(small, 'zoë')}`;
    const unit = async (name) =>
      (await send(`${at}/forward-auth`, { headers: { authorization, ...about(`/units/${name}/invoices`) } })).status;
    expect([await unit('A'), await unit('A'.repeat(21))]).toEqual([200, 403]);
  });
});

describe('the request in question', () => {
  const original = { 'x-original-method': 'GET', 'x-original-uri': '/public/a' };
  const many = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`h${index}`, '1']));

  it.each([
    [200, original],
    [200, { 'x-original-method': 'GET', 'x-original-url': 'https://a.example/public/a?b' }],
    [200, { ...about('/public/a'), ...original, 'x-original-url': 'http://A:1/public/a', 'x-forwarded-host': 'a' }],
    [403, {}],
    [403, { 'x-forwarded-uri': '/public/a' }],
    [403, { 'x-forwarded-method': 'GET' }],
    [403, { ...original, ...about('/profile') }],
    [403, { ...original, ...about('/public/a?b') }],
    [403, { ...original, ...about('/public/a', 'PUT') }],
    [403, { ...original, 'x-forwarded-uri': '' }],
    [403, { ...original, 'x-original-url': 'http://a/profile' }],
    [403, { ...original, 'x-original-url': 'http://a/public/a', 'x-forwarded-host': 'b' }],
    [403, { 'x-original-method': 'GET', 'x-original-url': 'http://a/profile/../public/a' }],
    [403, { 'x-original-method': 'GET', 'x-original-url': 'http://a#/public/a' }],
    [403, about(['/public/a', '/profile'])],
    [403, about('/public/a, /profile')],
    [403, about('/public/a', ['GET', 'PUT'])],
    [403, { ...original, 'x-forwarded-host': ['a', 'b'] }],
    [403, { ...original, 'x-forwarded-host': 'a, b' }],
  ])('is %i for %j', async (status, headers) => {
    expect(await statusOf(undefined, headers)).toBe(status);
  });

  it('is refused if some of its headers go unread', async () => {
    expect(await statusOf(undefined, { host: 'varco', ...original, ...many, ...about('/profile') })).toBe(403);
  });

  it.each([
    [200, 'POST', '', {}],
    [401, 'PUT', '', {}],
    [401, 'DELETE', '', {}],
    [403, 'delete', '', {}],
    [403, 'POST', '?_method=DELETE', {}],
    [403, 'POST', '?a=1&%5Fmethod=put', {}],
    [403, 'POST', '?.method=PUT', {}],
    [403, 'POST', '', { 'x-http-method-override': 'DELETE' }],
    [403, 'POST', '', { 'x-http-method': 'DELETE' }],
    [403, 'POST', '', { x_method_override: 'DELETE' }],
    [200, 'POST', '?_method=post&method=card', { 'x-http-method-override': 'POST' }],
  ])('is %i for %s /open/files%s with %j', async (status, method, query, headers) => {
    expect(await statusOf(undefined, { ...about(`/open/files${query}`, method), ...headers })).toBe(status);
  });

  it('counts HEAD as GET', async () => {
    const by = (method) => statusOf('zoë', about(INVOICES, method));
    expect([await by('HEAD'), await by('POST')]).toEqual([200, 403]);
  });

  it.each([
    [401, 'xn--caff-8oa.example'],
    [401, 'XN--CAFF-8OA.Example.:8443'],
    [200, 'other.example'],
    [200, '[::1]:80'],
    [403, undefined],
    [403, ''],
    [403, 'xn--caff-8oa.example..'],
    [403, asBytes('caffè.example')],
    [403, 'other.example@xn--caff-8oa.example'],
  ])('is %i at the host %j', async (status, host) => {
    const headers = { ...about('/open/till'), ...(host !== undefined && { 'x-forwarded-host': host }) };
    expect(await statusOf(undefined, headers)).toBe(status);
  });
});

describe("the proxy's own request", () => {
  it('may have any method, even that of a preflight', async () => {
    const preflight = { origin: 'https://app.example', 'access-control-request-method': 'GET' };
    for (const method of METHODS.filter((each) => each !== 'CONNECT')) {
      const by = (login) => statusOf(login, { ...about('/profile'), ...preflight }, { method });
      expect([method, await by(undefined), await by('anna')]).toEqual([method, 401, 200]);
    }
  });

  it.each([
    [{ 'content-type': 'application/json' }, '{'],
    [{ 'content-type': ';' }, 'a'],
    [{ 'content-length': '999999999' }, ''],
    [{ connection: 'upgrade', upgrade: 'websocket' }, ''],
  ])('may have %j, and a query', async (headers, body) => {
    const more = { method: 'POST', path: '/forward-auth?a=%', body };
    expect(await statusOf(undefined, { ...about('/public/a'), ...headers }, more)).toBe(200);
  });

  it("is refused in the caller's language", async () => {
    const { body } = await ask('bruno', { ...about(INVOICES), 'accept-language': 'it' });
    expect(JSON.parse(body).errors).toEqual([
      { message: 'La richiesta non è autorizzata.', extensions: { code: 'FORBIDDEN' } },
    ]);
  });

  it('is refused without a gateway file', async () => {
    expect((await send(`${(await serve()).url}/forward-auth`, { headers: about('/') })).status).toBe(403);
  });

  it('gets 503 while Varco cannot decide', async () => {
    jest.spyOn(varco.replica, 'current').mockRejectedValue(new VarcoError('UNAVAILABLE', verbatim('Away.')));
    expect(await statusOf('anna', about('/profile'))).toBe(503);
  });

  it('is counted and logged', async () => {
    const before = varco.metrics.decisions.DENY;
    await ask('anna', about(`${INVOICES}?year=2025`));
    expect(varco.metrics.decisions.DENY).toBe(before + 1);
    await until(async () =>
      expect(await varco.metrics.registry.metrics()).toContain('route="/forward-auth",status="403"'),
    );
    expect(logged.at(-1)).toMatchObject({
      caller: 'anna',
      role: 'invoice.read',
      context: { orgUnit: 'PHYS', fiscalYear: 2025 },
    });
  });
});

it('follows the policy, and refuses once a role or a dimension of the file is gone', async () => {
  const catalogue = (roles, dimensions) => ({ dimensions, areas: [{ key: 'a', functions: [{ key: 'f', roles }] }] });
  const gateway = await serve({
    policy: { ...catalogue(['r', 's'], [{ key: 'd', type: 'string' }]), users: [{ login: 'u', rights: ['r', 's'] }] },
    gateway: 'routes: [{ path: /r, role: r }, { path: /s/:d, role: s, context: { d: path.d } }]',
  });
  const authorization = `Bearer ${await keyFor(gateway.varco, 'u')}`;
  const at = async (uri) =>
    (await send(`${gateway.url}/forward-auth`, { headers: { authorization, ...about(uri) } })).status;
  expect([await at('/r'), await at('/s/a')]).toEqual([200, 200]);
  await apply(gateway.varco, { ...catalogue(['s'], []), users: [{ login: 'u', rights: ['s'] }] }, { prune: true });
  expect([await at('/r'), await at('/s/a')]).toEqual([403, 403]);
});

describe('a session', () => {
  let office, cookie;
  const at = (headers) =>
    send(`${office.url}/forward-auth`, { headers: { 'x-forwarded-host': 'app.example', ...headers } });

  beforeAll(async () => {
    office = await campus(undefined, {
      gateway: 'routes: [{ path: /a, access: signed-in }, { path: /b, access: public }]',
    });
    cookie = `theme=dark; varco_session=${(await office.signIn()).token}`;
  });

  it.each([
    [200, 'GET', {}],
    [200, 'POST', { 'sec-fetch-site': 'same-origin' }],
    [200, 'POST', { origin: 'https://app.example' }],
    [200, 'GET', { 'sec-fetch-site': 'none' }],
    [401, 'POST', { 'sec-fetch-site': 'none' }],
    [401, 'GET', { 'sec-fetch-site': 'same-site' }],
    [401, 'POST', { origin: 'https://sibling.example' }],
    [401, 'POST', { origin: 'https://app.example:8443' }],
    [401, 'POST', { origin: 'https://varco.example', host: 'varco.example' }],
    [401, 'POST', { origin: 'null' }],
    [401, 'GET', { authorization: 'Basic YTpi' }],
  ])('in a cookie gets %i for a %s with %j', async (status, method, headers) => {
    expect((await at({ cookie, ...about('/a', method), ...headers })).status).toBe(status);
  });

  it('is nobody until a one-time password is changed', async () => {
    const { passwordReset } = await office.ask('mutation { passwordReset(login: "lawyer") { oneTimePassword } }');
    const authorization = `Bearer ${(await office.signIn('lawyer', passwordReset.oneTimePassword)).token}`;
    const [closed, open] = [await at({ authorization, ...about('/a') }), await at({ authorization, ...about('/b') })];
    expect([closed.status, open.status, open.headers['x-varco-user']]).toEqual([403, 200, undefined]);
  });
});
