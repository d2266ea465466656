import { createClient } from '../../src/client';
import { guardSchema } from '../../src/client/graphql';
import { keyFor, serve } from '../support/gateway';
import { apply } from '../support/nodes';
import { until } from '../support/processes';
import { FIELDS, invoiceService, POLICY } from './invoices';
import { faultsOf, follow, post, serveWithApollo, serveWithYoga } from './servers';

const inFrontOf = (serveWith) => async (schema) => {
  const { url } = await serveWith(schema);
  const gateway = await serve({ policy: POLICY, gateway: { services: [{ key: 'invoices', url, fields: FIELDS }] } });
  const keys = {};
  return {
    varco: gateway.varco,
    url: `${gateway.url}/services/invoices/graphql`,
    headersOf: async (login) => ({ authorization: `Bearer ${await (keys[login] ??= keyFor(gateway.varco, login))}` }),
  };
};

const inside = (serveWith) => async (schema) => {
  const gateway = await serve({ policy: POLICY });
  const varco = createClient({ url: gateway.url, token: await keyFor(gateway.varco, 'service') });
  const guarded = guardSchema(schema, { varco, login: ({ login }) => login, fields: FIELDS });
  const { url } = await serveWith(guarded, { context: ({ login }) => ({ login }) });
  return { varco: gateway.varco, url, headersOf: (login) => ({ login }) };
};

describe.each([
  ['in front of Apollo Server', inFrontOf(serveWithApollo), true],
  ['in front of Yoga', inFrontOf(serveWithYoga), true],
  ['inside Apollo Server', inside(serveWithApollo), false],
  ['inside Yoga', inside(serveWithYoga), true],
])('the guard %s', (_, place, hasEventStreams) => {
  const service = invoiceService();
  let placed;
  beforeAll(async () => (placed = await place(service.schema)));
  beforeEach(() => service.calls.splice(0));

  async function ask(login, query, variables?) {
    const { body, raw } = await post(placed.url, { query, variables }, login ? await placed.headersOf(login) : {});
    return { data: body.data, faults: faultsOf(body), raw };
  }
  const gives = async (login, query, data, faults = [], variables?) => {
    const reply = await ask(login, query, variables);
    expect({ data: reply.data, faults: reply.faults }).toEqual({ data, faults });
  };
  const ids = (...all) => all.map((id) => ({ id }));

  it('leaves refused objects out of a list, and fetches their context unasked', async () => {
    await gives('anna', '{ invoices { id } }', { invoices: ids('p1', 'p2') });
    await gives('luca', '{ invoices { id } }', { invoices: ids('c1', 'p1', 'p2', 'x1') });
    await gives('guest', '{ invoices { id } }', { invoices: [] });
  });

  it('guards an object however it is reached', async () => {
    await gives('anna', '{ records { id } }', { records: ids('m1', 'p1') });
    await gives('anna', '{ search { __typename } }', {
      search: [[{ __typename: 'Memo' }], null, [{ __typename: 'Invoice' }]],
    });
    await gives('anna', '{ units { invoices { id } } }', { units: [{ invoices: ids('p1', 'p2') }, { invoices: [] }] });
    await gives('anna', '{ page { totalCount edges { cursor } } }', {
      page: { totalCount: 4, edges: [{ cursor: 'after p1' }, { cursor: 'after p2' }] },
    });
    await gives('anna', '{ invoice(id: "c1") { id } }', { invoice: null }, ['FORBIDDEN invoice']);
    await gives('anna', '{ version required(id: "c1") { id } }', null, ['FORBIDDEN required']);
  });

  it('refuses a field at its place in the reply as the caller gets it, and spreads the null', async () => {
    await gives('anna', '{ invoices { iban } }', { invoices: [{ iban: 'iban p1' }, { iban: null }] }, [
      'FORBIDDEN invoices.1.iban',
    ]);
    await gives('anna', '{ invoice(id: "p2") { id payee } }', { invoice: null }, ['FORBIDDEN invoice.payee']);
  });

  it("refuses an interface's field on the one type that has an entry", async () => {
    await gives('anna', '{ records { note } }', { records: [{ note: null }, { note: 'note p1' }] }, [
      'FORBIDDEN records.0.note',
    ]);
  });

  it('lets no alias stand in for a context', async () => {
    const query = '{ invoice(id: "p2") { amount: id _varco0_1: note __proto__: id iban } }';
    const { raw, faults } = await ask('anna', query);
    expect(raw).toContain('{"amount":"p2","_varco0_1":"note p2","__proto__":"p2","iban":null}');
    expect(faults).toEqual(['FORBIDDEN invoice.iban']);
  });

  it('refuses a root field that is not listed, wherever it is reached', async () => {
    await gives('luca', '{ secret }', { secret: null }, ['FORBIDDEN secret']);
    await gives('luca', '{ invoice(id: "p1") { root { secret } } }', { invoice: { root: { secret: null } } }, [
      'FORBIDDEN invoice.root.secret',
    ]);
    expect(service.calls).toEqual(['invoice']);
  });

  it('gives nobody only what is public', async () => {
    await gives(null, '{ __typename version totals }', { __typename: 'Query', version: '1', totals: null }, [
      'UNAUTHENTICATED totals',
    ]);
  });

  it('judges arguments as the service would see them, and keeps what it refuses from the service', async () => {
    const query = 'query ($unit: String) { totals(unit: $unit) }';
    await gives('anna', query, { totals: null }, ['FORBIDDEN totals']);
    await gives('anna', query, { totals: null }, ['FORBIDDEN totals'], { unit: null });
    for (const lines of ['[]', '[{ unit: "PHYS" }, {}]', '[{ unit: "PHYS" }, { unit: null }]'])
      await gives('anna', `{ quote(lines: ${lines}) }`, { quote: null }, ['FORBIDDEN quote']);
    expect(service.calls).toEqual([]);
    await gives('anna', query, { totals: 7 }, [], { unit: 'PHYS' });
    await gives('anna', '{ quote(lines: { unit: """PHYS""" }) }', { quote: 8 });
    await gives('luca', '{ quote(lines: []) }', { quote: 8 });
  });

  it('follows @skip and @include from one request to the next', async () => {
    const query = 'query ($no: Boolean!) { version ...F @skip(if: $no) } fragment F on Query { secret }';
    await gives('luca', query, { version: '1' }, [], { no: true });
    await gives('luca', query, { version: '1', secret: null }, ['FORBIDDEN secret'], { no: false });
  });

  it('looks a record up before a mutation', async () => {
    await gives('anna', 'mutation { approve(id: "p1") { id } }', { approve: { id: 'p1' } });
    await gives('anna', 'mutation { approveInput(input: { id: "p1" }) }', { approveInput: true });
    expect(service.calls.splice(0)).toEqual(['invoice', 'approve', 'invoice', 'approveInput']);
    const another = await ask('anna', 'mutation { approve(id: "c1") { id } }');
    expect(another.faults).toEqual(['FORBIDDEN approve']);
    expect(await ask('anna', 'mutation { approve(id: "zz") { id } }')).toEqual(another);
    await gives('luca', 'mutation { approve(id: "zz") { id } }', { approve: null }, ['FORBIDDEN approve']);
    expect(service.calls).not.toContain('approve');
  });

  it('runs none of several mutations if one is refused', async () => {
    const query = 'mutation { ping approve(id: "c1") { id } }';
    await gives('anna', query, { ping: null, approve: null }, ['FORBIDDEN ping', 'FORBIDDEN approve']);
    expect(service.calls).toEqual(['invoice']);
  });

  it("passes on the service's errors, but none about what is refused", async () => {
    const { faults, raw } = await ask('anna', '{ invoices { broken } }');
    expect(faults).toEqual(['BROKEN invoices.0.broken', 'BROKEN invoices.1.broken']);
    expect(raw).not.toMatch(/c1|x1/);
  });

  it('withholds an error that has taken the context with it, unless any context would do', async () => {
    for (const query of [
      '{ invoice(id: "c1") { fatal } }',
      '{ invoices { fatal } }',
      '{ page { edges { node { fatal } } } }',
    ]) {
      const { faults, raw } = await ask('anna', query);
      expect(raw).not.toContain('broken');
      expect(faults.every((fault) => fault.startsWith('FORBIDDEN'))).toBe(true);
    }
    await gives('anna', '{ invoice(id: "c1") { fatal } }', { invoice: null }, ['FORBIDDEN invoice']);
    await gives('luca', '{ invoice(id: "c1") { fatal } }', { invoice: null }, ['BROKEN invoice.fatal']);
  });

  it("refuses the service's own directives where a context is read", async () => {
    await gives('anna', '{ version @upper }', { version: '1' });
    expect((await ask('anna', '{ invoice(id: "p1") @upper { id } }')).raw).toContain('The directive @upper');
  });

  it('refuses an operation that would take too much to judge', async () => {
    const many = Array.from({ length: 101 }, (_, index) => `a${index}: approve(id: "${index}") { id }`);
    expect((await ask('luca', `mutation { ${many.join(' ')} }`)).raw).toMatch(/more than 100 lookups/);
    const lines = Array.from({ length: 5001 }, () => ({}));
    const { faults } = await ask('luca', 'query ($lines: [Line!]) { quote(lines: $lines) }', { lines });
    expect(faults).toEqual([expect.stringMatching(/^LIMIT_EXCEEDED/)]);
    expect(service.calls).toEqual([]);
  });

  it('answers introspection', () =>
    gives('guest', '{ __type(name: "Hit") { possibleTypes { name } } }', {
      __type: { possibleTypes: [{ name: 'Invoice' }, { name: 'Memo' }] },
    }));

  it('takes a blocked user for nobody', async () => {
    await placed.headersOf('guest');
    await apply(placed.varco, { users: [{ login: 'guest', blocked: true }] });
    await gives('guest', '{ version echo(value: 1) }', { version: '1', echo: null }, ['UNAUTHENTICATED echo']);
  });

  if (!hasEventStreams) return;
  const listeners = (field, count) => until(() => expect(service.events.listenerCount(field)).toBe(count), 10);

  it("judges each event of a subscription, and lets go of the service's when the reader leaves", async () => {
    const events = follow(placed.url, 'subscription { approved { id } }', await placed.headersOf('anna'));
    const first = events.next();
    await listeners('approved', 1);
    for (const id of ['c1', 'p1']) service.events.emit('approved', service.invoice(id));
    expect([(await first).data, faultsOf(await first)]).toEqual([{ approved: null }, ['FORBIDDEN approved']]);
    expect(await events.next()).toEqual({ data: { approved: { id: 'p1' } } });
    await events.close();
    await listeners('approved', 0);
  });

  it('refuses a subscription at its start, and ends one whose right has gone', async () => {
    const headers = await placed.headersOf('anna');
    const refused = await follow(placed.url, 'subscription { booked(unit: "CHEM") }', headers).next();
    expect(faultsOf(refused)).toEqual(['FORBIDDEN booked']);
    expect(service.events.listenerCount('booked')).toBe(0);

    const events = follow(placed.url, 'subscription { booked(unit: "PHYS") }', headers);
    const first = events.next();
    await listeners('booked', 1);
    service.events.emit('booked', 1);
    expect(await first).toEqual({ data: { booked: 1 } });
    await apply(placed.varco, { users: [{ login: 'anna', denials: ['read'] }] });
    service.events.emit('booked', 2);
    const last = await events.next();
    expect([last.data, faultsOf(last)]).toEqual([{ booked: null }, ['FORBIDDEN booked']]);
    expect(await events.next()).toBeUndefined();
    await listeners('booked', 0);
  });
});
