import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { buildClientSchema, getIntrospectionQuery, introspectionFromSchema, printSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { FIELDS, invoiceService, POLICY, SDL } from '../../guard/invoices';
import { faultsOf, follow, listen, post, serveWithApollo, serveWithYoga } from '../../guard/servers';
import { keyFor, serve } from '../../support/gateway';
import { apply } from '../../support/nodes';
import { freePort, until } from '../../support/processes';
import { openSocket } from '../../support/sockets';

async function inFrontOf(url, { service = {}, ...options } = {}) {
  const services = [{ key: 'invoices', url, fields: FIELDS, ...service }];
  const gateway = await serve({ policy: POLICY, gateway: { services }, ...options });
  const base = `${gateway.url}/services/invoices`;
  const keys = {};
  const as = async (login) => ({ authorization: `Bearer ${await (keys[login] ??= keyFor(gateway.varco, login))}` });
  const ask = async (login, body, headers = {}) =>
    post(`${base}/graphql`, typeof body === 'string' ? { query: body } : body, {
      ...(login && (await as(login))),
      ...headers,
    });
  return { varco: gateway.varco, url: gateway.url, base, as, ask };
}

describe('a guarded service', () => {
  const service = invoiceService();
  const lines = [];
  let upstream, gateway;
  beforeAll(async () => {
    upstream = await serveWithApollo(service.schema);
    gateway = await inFrontOf(upstream.url, {
      service: { headers: { 'x-secret': '${SECRET}' } },
      environment: { SECRET: 'open sesame', VARCO_DECISION_LOG: 'all', VARCO_MAX_DEPTH: '20', VARCO_MAX_STREAMS: '10' },
      logTo: { write: (line) => lines.push(JSON.parse(line)) },
    });
  });
  beforeEach(() => [service.calls, upstream.requests, lines].forEach((list) => list.splice(0)));

  it("gets the login and the file's headers, and nothing of the caller's", async () => {
    const own = { 'x-varco-user': 'luca', 'x-varco-role': 'a', 'x-secret': 'b', cookie: 'c=d', 'x-other': 'e' };
    await gateway.ask('niccolò', '{ version }', own);
    await gateway.ask(null, '{ version }', own);
    const [named, nameless] = upstream.requests.slice(-2);
    const always = ['accept', 'connection', 'content-length', 'content-type', 'host', 'x-secret'];
    expect(Object.keys(nameless).sort()).toEqual(always);
    expect(named).toEqual({ ...nameless, 'x-secret': 'open sesame', 'x-varco-user': 'niccol%C3%B2' });
  });

  it('has its decisions counted and logged', async () => {
    const before = { ...gateway.varco.metrics.decisions };
    await gateway.ask('anna', '{ invoices { id } }');
    expect(lines.map(({ caller, role, context, outcome }) => [caller, role, context, outcome])).toEqual([
      ['anna', 'read', { unit: 'CHEM' }, 'DENY'],
      ['anna', 'read', { unit: 'PHYS' }, 'ALLOW'],
      ['anna', 'read', {}, 'CONDITIONAL'],
    ]);
    expect(gateway.varco.metrics.decisions.ALLOW).toBe(before.ALLOW + 1);
    expect(await (await fetch(`${gateway.url}/metrics`)).text()).toContain('route="/services/invoices/graphql"');
  });

  it('refuses in Italian', async () => {
    const { body } = await gateway.ask('anna', '{ totals }', { 'accept-language': 'it' });
    expect(body.errors).toEqual([
      {
        message: 'In questo contesto occorre il ruolo read.',
        locations: [{ line: 1, column: 3 }],
        path: ['totals'],
        extensions: { code: 'FORBIDDEN' },
      },
    ]);
  });

  it('shows its schema only to those with a credential', async () => {
    const { body } = await gateway.ask('guest', getIntrospectionQuery());
    expect(printSchema(buildClientSchema(body.data))).toBe(printSchema(service.schema));
    expect((await gateway.ask(null, '{ __schema { types { name } } }')).status).toBe(401);
    expect((await gateway.ask('guest', '{ secre }')).raw).toContain('Did you mean');
    expect((await gateway.ask(null, '{ secre }')).raw).not.toContain('secret');
    const nested = await gateway.ask('luca', '{ invoice(id: "p1") { root { __type(name: "Hit") { name } } } }');
    expect(faultsOf(nested.body)).toEqual(['FORBIDDEN invoice.root.__type']);
  });

  it('gives a stranger room for a public page, and no more', async () => {
    const repeated = (times) => gateway.ask(null, `{ ${'version '.repeat(times)} }`);
    expect([(await repeated(20)).status, (await repeated(21)).status]).toEqual([200, 401]);
  });

  it.each([
    [{}, 'BAD_REQUEST'],
    [{ query: '{ version }', variables: [] }, 'BAD_REQUEST'],
    [{ query: '{ version' }, 'GRAPHQL_PARSE_FAILED'],
    [{ query: '{ a: version a: secret }' }, 'GRAPHQL_VALIDATION_FAILED'],
    [{ query: 'query A { version } query B { secret }' }, 'OPERATION_RESOLUTION_FAILURE'],
    [{ query: 'query ($u: String!) { totals(unit: $u) }' }, 'BAD_USER_INPUT'],
    [{ query: 'query ($b: Boolean = true) { version @skip(if: $b) }', variables: { b: null } }, 'BAD_USER_INPUT'],
    [{ query: `{ units { ${'invoices { unit { '.repeat(10)} code ${'} }'.repeat(10)} } }` }, 'LIMIT_EXCEEDED'],
  ])('never gets %j', async (request, code) => {
    const { status, body } = await gateway.ask('luca', request);
    expect([status, faultsOf(body), service.calls]).toEqual([400, [code], []]);
  });

  it('refuses more input than it can check at once, counting each object as the fields of its type', async () => {
    const quote = (login, count) =>
      gateway.ask(login, {
        query: 'query ($lines: [Line!]) { echo quote(lines: $lines) }',
        variables: { lines: Array.from({ length: count }, () => ({})) },
      });
    expect((await quote(null, 10_000)).raw).toContain('more than 20,000 values');
    expect((await quote('luca', 150_000)).raw).toContain('more than 300,000 values');
    expect((await quote(null, 9000)).status).toBe(200);
  });

  it("takes no other operation's condition for its own", async () => {
    const query = `query A($x: Line = { unit: "PHYS" }) { quote(lines: [$x]) }
      query B($x: Boolean!) { ...F } fragment F on Query { version @skip(if: $x) }`;
    expect((await gateway.ask('anna', { query, operationName: 'A' })).body).toEqual({ data: { quote: 8 } });
  });

  it('gets only the operation that is named', async () => {
    const query = 'query A { version } mutation B { ping }';
    expect((await gateway.ask('luca', { query, operationName: 'A' })).body).toEqual({ data: { version: '1' } });
    expect(service.calls).toEqual(['version']);
  });

  it('answers a batch, a GET and a persisted query through the guard', async () => {
    const query = '{ invoices { id } }';
    const reply = { data: { invoices: [{ id: 'c1' }] } };
    expect((await gateway.ask('niccolò', [{ query }, { query: '{ version }' }])).body).toEqual([
      reply,
      { data: { version: '1' } },
    ]);
    const get = async (source) =>
      fetch(`${gateway.base}/graphql?query=${encodeURIComponent(source)}`, { headers: await gateway.as('niccolò') });
    expect(await (await get(query)).json()).toEqual(reply);
    expect((await get('mutation { ping }')).status).toBe(405);
    const extensions = { persistedQuery: { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') } };
    await gateway.ask('luca', { query, extensions });
    expect((await gateway.ask('niccolò', { extensions })).body).toEqual(reply);
    expect(service.calls).not.toContain('ping');
  });

  it('answers on a WebSocket, and ends an idle subscription with its credential', async () => {
    const socket = await openSocket(gateway.base, await gateway.as('guest'));
    expect(await socket.greet()).toBe(true);
    expect((await socket.ask('{ invoices { id } }')).payload).toEqual({ data: { invoices: [] } });
    const first = socket.ask('subscription { news }', 'news');
    await until(() => expect(service.events.listenerCount('news')).toBe(1));
    expect(upstream.requests.at(-1)).toMatchObject({ 'x-varco-user': 'guest', 'x-secret': 'open sesame' });
    service.events.emit('news', 'hello');
    expect((await first).payload).toEqual({ data: { news: 'hello' } });
    await apply(gateway.varco, { users: [{ login: 'guest', blocked: true }] });
    await until(() => expect(socket.of('news')[1].payload[0].extensions.code).toBe('UNAUTHENTICATED'));
    await until(() => expect(service.events.listenerCount('news')).toBe(0));
  });

  it('streams what is public to strangers, on a tenth of the places, and says when the service has gone', async () => {
    const events = follow(`${gateway.base}/graphql`, 'subscription { news }');
    const first = events.next();
    await until(() => expect(service.events.listenerCount('news')).toBe(1));
    expect((await gateway.ask(null, 'subscription { news }', { accept: 'text/event-stream' })).status).toBe(503);
    upstream.sockets.clients.forEach((socket) => socket.terminate());
    expect((await first).errors[0].message).toBe('The connection to the service invoices was lost.');
  });
});

describe("a service's schema", () => {
  /** One address, whose service can be replaced. */
  async function replaceable(port?) {
    let yoga;
    const deploy = (sdl) => (yoga = createYoga({ schema: invoiceService(sdl).schema, logging: false }));
    deploy(SDL);
    return { ...(await listen((...args) => yoga(...args), port)), deploy };
  }

  it('is followed: a new field is refused until it is listed, and one that has lost its entry closes the service', async () => {
    const { url, deploy } = await replaceable();
    const { ask } = await inFrontOf(url);
    deploy(`${SDL} extend type Query { fresh: Int } extend type Invoice { colour: String }`);
    const { body } = await ask('niccolò', '{ fresh invoices { colour } }');
    expect([body.data, faultsOf(body)]).toEqual([{ fresh: null, invoices: [{ colour: null }] }, ['FORBIDDEN fresh']]);
    deploy(SDL.replace('iban:', 'account:'));
    const closed = await ask('anna', '{ invoices { account } }');
    expect([closed.status, closed.body.errors[0].message]).toEqual([502, expect.stringContaining('does not fit')]);
    deploy(SDL);
    expect((await ask('anna', '{ version }')).body).toEqual({ data: { version: '1' } });
  });

  it('ends the subscriptions that were judged by the old one', async () => {
    const { url, deploy, requests } = await replaceable();
    const { ask, base } = await inFrontOf(url);
    const first = follow(`${base}/graphql`, 'subscription { news }').next();
    await until(() => expect(requests.at(-1).accept).toBe('text/event-stream'));
    deploy(`${SDL} extend type Query { fresh: Int }`);
    await ask('luca', '{ fresh }');
    expect((await first).errors[0].message).toMatch(/has changed. Subscribe again/);
  });

  it('is read once a service that was down at the start is up', async () => {
    const port = await freePort();
    const { ask } = await inFrontOf(`http://127.0.0.1:${port}/graphql`);
    const { status, body, raw } = await ask('luca', '{ version }');
    expect([status, body.errors[0].message]).toEqual([502, 'The service invoices cannot be reached.']);
    expect(raw).not.toContain(String(port));
    await replaceable(port);
    expect((await ask('luca', '{ version }')).body).toEqual({ data: { version: '1' } });
  });

  it.each([
    ['SDL', `\uFEFF${SDL.replaceAll('\n', '\r\n')}`],
    ['SDL in modules', SDL.replace('type Query', 'extend type Query')],
    ['JSON', JSON.stringify({ data: introspectionFromSchema(invoiceService().schema) })],
  ])('comes from a file of %s where introspection is off', async (_, content) => {
    const { url } = await serveWithApollo(invoiceService().schema, { introspection: false });
    expect((await (await inFrontOf(url)).ask('luca', '{ version }')).status).toBe(502);
    const { ask, varco } = await inFrontOf(url, { service: { schema: 'schema' }, files: { schema: content } });
    expect((await ask('niccolò', '{ invoices { id } }')).body).toEqual({ data: { invoices: [{ id: 'c1' }] } });
    writeFileSync(join(dirname(varco.config.gatewayFile), 'schema'), `${SDL} extend type Query { fresh: Int }`);
    expect(faultsOf((await ask('luca', '{ fresh }')).body)).toEqual(['FORBIDDEN fresh']);
  });

  it('stops the start at each line of the file that it does not fit', async () => {
    const { url } = await serveWithYoga(invoiceService().schema);
    const gateway = `services:
  - key: invoices
    url: ${url}
    fields:
      Query.versoin: public
      Invoice:
        role: read
        context:
          unit: parent.unit.cod
  - { key: other, url: '${url}', schema: nowhere.graphql, fields: { Query.version: public } }`;
    const { message } = await serve({ policy: POLICY, gateway }).catch((error) => error);
    expect(message.split('\n')).toEqual([
      expect.stringMatching(/gateway.yaml:5:\d+.* Query has no field "versoin"\. Did you mean "version"\?/),
      expect.stringMatching(/gateway.yaml:9:\d+.* Unit has no field "cod"/),
      expect.stringMatching(/gateway.yaml:10:\d+.* The schema cannot be read: ENOENT/),
    ]);
  });
});

describe('a service that misbehaves', () => {
  let behave, upstream, gateway;
  beforeAll(async () => {
    upstream = await listen((request, response) => behave(response, request));
    gateway = await inFrontOf(upstream.url, {
      service: { schema: 'schema.graphql' },
      files: { 'schema.graphql': SDL },
      environment: {
        VARCO_SERVICE_TIMEOUT_SECONDS: '1',
        VARCO_MAX_SERVICE_REPLY_BYTES: '100000',
        VARCO_MAX_SERVICE_REQUESTS: '2',
      },
    });
  });
  const replying =
    (body, status = 200, headers = { 'content-type': 'application/json' }) =>
    (response) =>
      response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  const endless = (type) => (response) => {
    const write = () => response.destroyed || response.write('x'.repeat(10_000), () => setImmediate(write));
    response.writeHead(200, { 'content-type': type });
    write();
  };

  it.each([
    ['says nothing', () => undefined, 504, 'did not answer within 1 s'],
    ['never ends its reply', (response) => response.writeHead(200).write('{'), 504, 'did not answer within 1 s'],
    ['hangs up', (response) => response.destroy(), 502, 'was lost'],
    ['redirects', replying('', 307, { location: '/elsewhere' }), 502, 'redirect (status 307)'],
    ['sends a page', replying('<h1>inner</h1>', 503, { 'content-type': 'text/html' }), 502, 'HTML page (status 503)'],
    ['refuses Varco', replying({ errors: [{ message: 'inner' }] }, 401), 502, 'the status 401'],
    ['sends no JSON', replying('inner'), 502, 'is not GraphQL'],
    ['sends other JSON', replying({ inner: 1 }), 502, 'is not GraphQL'],
    ['sends errors that are none', replying({ data: {}, errors: ['inner'] }), 502, 'is not GraphQL'],
    [
      'nests without end',
      replying(`{"data":{"ping":${'['.repeat(40_000)}${']'.repeat(40_000)}}}`),
      502,
      'is not GraphQL',
    ],
    ['sends without end', endless('application/json'), 502, 'more than 100,000 bytes'],
  ])('%s', async (_, behaviour, status, words) => {
    behave = behaviour;
    upstream.requests.splice(0);
    const reply = await gateway.ask('luca', 'mutation { ping }');
    expect([reply.status, upstream.requests.length]).toEqual([status, 1]);
    expect(reply.body.errors[0].message).toContain(words);
    expect(reply.body.errors[0].message).toContain('The mutation may have run.');
    expect(reply.raw).not.toContain('inner');
  });

  it('has only so many requests waiting for it, and holds up no decision', async () => {
    const waiting = [];
    behave = (response) => waiting.push(response);
    const asked = [1, 2].map(() => gateway.ask('luca', '{ version }'));
    await until(() => expect(waiting).toHaveLength(2));
    expect((await gateway.ask('luca', 'mutation { ping }')).body.errors[0].message).toMatch(/^Too many.*shortly\.$/);
    const check = await post(`${gateway.url}/graphql`, { query: '{ isActive }' }, await gateway.as('luca'));
    expect(check.body).toEqual({ data: { isActive: true } });
    waiting.forEach(replying({ data: { version: '1' } }));
    expect((await Promise.all(asked)).map(({ status }) => status)).toEqual([200, 200]);
  });

  it('fails a lookup, which refuses its field', async () => {
    behave = replying('', 500);
    upstream.requests.splice(0);
    const { body } = await gateway.ask('luca', 'mutation { approve(id: 1) { id } }');
    expect([faultsOf(body), upstream.requests.length]).toEqual([['FORBIDDEN approve'], 1]);
    expect(body.errors[0].message).toContain('answered with the status 500');
  });

  it.each([
    ['sends without end', endless('text/event-stream'), 'more than 100,000 bytes'],
    ['sends no GraphQL', replying('data: inner\n\n', 200, { 'content-type': 'text/event-stream' }), 'is not GraphQL'],
    ['stops before the end', replying(':\n\n', 200, { 'content-type': 'text/event-stream' }), 'was lost'],
    ['has no streams', replying({ data: {} }), 'neither on a WebSocket'],
    ['says nothing', () => undefined, 'did not answer within 1 s'],
  ])('%s to a subscription', async (_, behaviour, words) => {
    behave = behaviour;
    const response = await fetch(`${gateway.base}/graphql?query=subscription{news}`, {
      headers: { accept: 'text/event-stream', ...(await gateway.as('luca')) },
    });
    expect(await response.text()).toContain(words);
  });

  it.each([
    ['a field that was not asked for', { invoice: { id: 'a', iban: 'inner', _varco0_0: { code: 'PHYS' } } }, []],
    ['an object without its context', { invoice: { id: 'inner' } }, ['FORBIDDEN invoice']],
    ['a context that is no value', { invoice: { id: 'inner', _varco0_0: { code: {} } } }, ['FORBIDDEN invoice']],
    ['a context of the wrong type', { invoice: { id: 'inner', _varco0_0: { code: true } } }, ['FORBIDDEN invoice']],
    ['a list in place of an object', { invoice: [{ id: 'inner' }] }, ['SERVICE_UNAVAILABLE invoice']],
  ])('sends %s', async (_, data, faults) => {
    behave = replying({ data, extensions: { trace: 'inner' } });
    const { body, raw } = await gateway.ask('luca', '{ invoice(id: 1) { id } }');
    expect([faultsOf(body), raw.includes('inner')]).toEqual([faults, false]);
  });

  it('sends a type that its schema does not have', async () => {
    behave = replying({ data: { records: [{ id: 'inner', _varco0_: 'Payslip' }, { id: 'inner' }] } });
    expect((await gateway.ask('luca', '{ records { id } }')).body).toEqual({ data: { records: [] } });
  });

  it.each([[undefined], [['invoices', '@', 'iban']], [['invoices', '0']], [['elsewhere']], ['invoices.0']])(
    'sends an error whose path is %j',
    async (path) => {
      const data = { invoices: [{ id: 'c1', _varco0_0: { code: 'CHEM' } }] };
      behave = replying({ data, errors: [{ message: 'inner', path }] });
      const { body, raw } = await gateway.ask('anna', '{ invoices { id } }');
      expect([body.data, body.errors.length, raw.includes('inner')]).toEqual([{ invoices: [] }, 1, false]);
    },
  );

  it('sends an error with neither data nor path, which only those who may see everything get', async () => {
    behave = replying({ errors: [{ message: 'inner' }] });
    expect((await gateway.ask('anna', '{ invoices { id } }')).raw).not.toContain('inner');
    expect((await gateway.ask('luca', '{ invoices { id } }')).raw).toContain('inner');
  });

  it('gets the long numbers of variables with all their digits, by any transport', async () => {
    const bodies = [];
    behave = async (response, request) => {
      bodies.push(await text(request));
      replying({ data: { echo: 1, invoice: null, quote: 1 } })(response);
    };
    const query =
      'query ($v: Json, $id: ID!, $f: Float) { echo(value: $v) invoice(id: $id) { id } quote(lines: { amount: $f }) }';
    const variables =
      '{"v":[1234.123456789012345678,1e999,"a\\":9007199254740993"],"id":9007199254740993,"f":0.10000000000000001}';
    const [payload, headers] = [`{"query":"${query}","variables":${variables}}`, await gateway.as('luca')];
    await post(`${gateway.base}/graphql`, payload, headers);
    await fetch(`${gateway.base}/graphql?${new URLSearchParams({ query, variables })}`, { headers });
    const socket = await openSocket(gateway.base, headers);
    await socket.greet();
    socket.socket.send(`{"type":"subscribe","id":"a","payload":${payload}}`);
    await until(() => expect(bodies).toHaveLength(3));
    for (const body of bodies) expect(body).toContain(`"variables":${variables}`);
  });

  it('sends numbers that JavaScript would round, which keep their digits', async () => {
    const echo = '[9007199254740993,0.12345678901234567890,-1.5,"a: 12345678901234567890",0.30000000000000004]';
    behave = replying(`{"data":{"echo":${echo}}}`);
    expect((await gateway.ask('luca', '{ echo }')).raw).toBe(`{"data":{"echo":${echo}}}\n`);
    const socket = await openSocket(gateway.base, await gateway.as('luca'));
    await socket.greet();
    const texts = [];
    socket.socket.on('message', (data) => texts.push(String(data)));
    await socket.ask('{ echo }');
    expect(texts[0]).toContain(echo);
  });

  it('cannot be made to give a reply many times the size of its own', async () => {
    behave = replying({ data: { units: Array.from({ length: 5000 }, () => ({})) } });
    const { status, body } = await gateway.ask('luca', `{ units { ${'a'.repeat(5000)}: __typename } }`);
    expect([status, faultsOf(body)]).toEqual([400, ['LIMIT_EXCEEDED']]);
    behave = replying({ data: { version: 'x'.repeat(60_000) } });
    const batch = await gateway.ask(
      'luca',
      [1, 2, 3].map(() => ({ query: '{ version }' })),
    );
    expect(batch.body.map(faultsOf)).toEqual([[], [], ['LIMIT_EXCEEDED']]);
  });
});
