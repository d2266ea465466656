import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { VarcoError } from '../../../src/core/model/errors';
import { verbatim } from '../../../src/core/text/sentence';
import { keyFor, serve } from '../../support/gateway';
import { apply, closeAtEnd } from '../../support/nodes';
import { findBinary } from '../../support/processes';
import { WITHOUT_MICROMAMBA } from '../../support/summary-reporter';
import { blockUnder, startProxy } from './proxies';
import { send } from './routes-asking';
import { POLICY } from './routes-policy';

const INVOICES = '/units/PHYS/invoices/7?year=2026';
const PLACEHOLDERS = '{env.HOME} \\{a\\} $host';
const BY_HOST = `  - { host: pay.example, path: /till, role: invoice.approve }
  - { path: /till, access: public }
`;

let varco, varcoUrl, serviceUrl;
const keys = {};
const received = [];

beforeAll(async () => {
  ({ varco, url: varcoUrl } = await serve({ policy: POLICY, gateway: blockUnder('Behind') + BY_HOST }));
  await apply(varco, { users: [{ login: PLACEHOLDERS }] });
  for (const login of ['anna', 'bruno', 'zoë', PLACEHOLDERS]) keys[login] = await keyFor(varco, login);
  const service = createServer(async (request, response) => {
    const { method, url, headers } = request;
    received.push({ method, url, headers, body: await text(request) });
    response.end();
  }).listen(0, '127.0.0.1');
  await once(service, 'listening');
  closeAtEnd(() => service.close());
  serviceUrl = `http://127.0.0.1:${service.address().port}`;
});
afterEach(() => jest.restoreAllMocks());

const suiteOf = (name) => () => {
  let url;
  beforeAll(async () => {
    url = await startProxy(name, varcoUrl, serviceUrl);
  });

  /** `seen` is what reached the service. */
  async function ask(login, path, headers = {}, more = {}) {
    const credential = login && { authorization: `Bearer ${keys[login]}` };
    const reply = await send(url, { path, headers: { ...credential, ...headers }, ...more });
    return { ...reply, seen: received.splice(0)[0] };
  }
  const usersIn = ({ seen }) => Object.entries(seen.headers).filter(([header]) => /varco/.test(header));

  it('passes an allowed request as it came, with its user and without the credential', async () => {
    const path = '/units/Citt%C3%A0%20alta/invoices?year=2026&q=a+b';
    const { status, seen } = await ask('anna', path);
    expect([status, seen.url, seen.headers['x-varco-user']]).toEqual([200, path, 'anna']);
    expect(seen.headers.authorization).toBeUndefined();
  });

  it('passes a large body', async () => {
    const body = 'x'.repeat(200_000);
    const { seen } = await ask('zoë', INVOICES, { 'content-type': 'text/csv' }, { method: 'PUT', body });
    expect([seen.method, seen.body.length, seen.headers['x-varco-user']]).toEqual(['PUT', body.length, 'zo%C3%AB']);
  });

  it('asks for a credential', async () => {
    const { status, headers, seen } = await ask(undefined, INVOICES);
    expect([status, headers['www-authenticate'], seen]).toEqual([401, 'Bearer', undefined]);
  });

  it.each([
    ['bruno', 'GET', INVOICES],
    ['anna', 'GET', '/units/PHYS/invoices?year=2025'],
    ['anna', 'GET', '/units/PHYS/invoices?year=2026&year=2025'],
    ['anna', 'GET', '/units/PHYS/invoices?year=soon'],
    ['anna', 'POST', INVOICES],
    ['zoë', 'DELETE', INVOICES],
    ['zoë', 'OPTIONS', INVOICES],
    ['zoë', 'GET', '/elsewhere'],
    ['zoë', 'GET', '/Profile'],
  ])('refuses %s a %s of %s', async (login, method, path) => {
    expect(await ask(login, path, {}, { method })).toMatchObject({ status: 403, seen: undefined });
  });

  // A proxy may refuse one itself, or tidy it before it asks.
  it.each([
    '/public/../profile',
    '/public/%2e%2e/profile',
    '/public/%252e%252e/profile',
    '/public/..;/profile',
    '/public/..%2fprofile',
    '/public/..\\profile',
    '/profile#/../public/a',
    '//profile',
    '/public/%c0%ae%c0%ae/profile',
    '/public/%zz',
    '/_varco',
  ])('lets no stranger through on %s', async (path) => {
    const { status, seen } = await ask(undefined, path);
    expect([400, 401, 403, 404]).toContain(status);
    expect(seen).toBeUndefined();
  });

  it.each([
    { 'X-Forwarded-Uri': '/public/a', 'X-Forwarded-Method': 'GET' },
    { 'X-Original-URI': '/public/a', 'X-Original-Method': 'GET' },
    { 'X-Original-URL': 'http://127.0.0.1/public/a' },
    { 'X-Forwarded-Uri': ['/public/a', '/public/a'], 'X-Forwarded-Prefix': '/public' },
    { X_Forwarded_Uri: '/public/a' },
    { Connection: 'X-Forwarded-Uri, X-Forwarded-Method', 'X-Original-URI': '/public/a', 'X-Original-Method': 'GET' },
  ])("does not take a client's %j for the request", async (headers) => {
    const { status, seen } = await ask(undefined, '/profile', headers);
    expect([401, 403]).toContain(status);
    expect(seen).toBeUndefined();
  });

  it('refuses a method that is overridden', async () => {
    expect((await ask('anna', INVOICES, { 'X-HTTP-Method-Override': 'PUT' })).status).toBe(403);
  });

  it('judges the host that the service gets', async () => {
    for (const host of ['pay.example', 'PAY.example:8080', 'pay.example.'])
      expect((await ask('anna', '/till', { host, 'X-Forwarded-Host': 'open.example' })).status).toBe(403);
    expect((await ask('zoë', '/till', { host: 'pay.example' })).status).toBe(200);
    expect((await ask('anna', 'http://pay.example/till', { host: 'open.example' })).status).toBe(403);
    const { seen } = await ask('anna', '/till', { host: 'open.example', 'X-Forwarded-Host': 'pay.example' });
    expect(seen.headers).toMatchObject({ host: 'open.example', 'x-forwarded-host': 'open.example' });
  });

  it.each(['X-Varco-User', 'x-varco-user', 'X_Varco_User', 'X-VARCO_USER', 'x.varco.user'])(
    "drops a client's own %s",
    async (header) => {
      const own = { [header]: ['admin', 'root'] };
      expect(usersIn(await ask(undefined, '/public/a', own))).toEqual([]);
      expect(usersIn(await ask('anna', '/public/a', own))).toEqual([['x-varco-user', 'anna']]);
    },
  );

  it("keeps a login as text, even one in the proxy's own syntax", async () => {
    expect(usersIn(await ask(PLACEHOLDERS, '/profile'))).toEqual([['x-varco-user', PLACEHOLDERS]]);
  });

  it('does not let a client hide who they are', async () => {
    expect(usersIn(await ask('anna', '/profile', { Connection: 'X-Varco-User' }))).toEqual([['x-varco-user', 'anna']]);
  });

  it('passes nothing while Varco cannot decide', async () => {
    jest.spyOn(varco.replica, 'current').mockRejectedValue(new VarcoError('UNAVAILABLE', verbatim('Away.')));
    expect(await ask('anna', INVOICES)).toMatchObject({ status: name === 'nginx' ? 500 : 503, seen: undefined });
  });
};

(findBinary('nginx') ? describe : describe.skip)('nginx', suiteOf('nginx'));
(findBinary('caddy') ? describe : describe.skip)('Caddy', suiteOf('Caddy'));
(findBinary('traefik') ? describe : describe.skip)(`Traefik ${WITHOUT_MICROMAMBA}`, suiteOf('Traefik'));
