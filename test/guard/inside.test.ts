import { buildSchema, execute, graphql, GraphQLError, parse, printSchema } from 'graphql';
import { createClient } from '../../src/client';
import { directiveTypeDefs, guardSchema } from '../../src/client/graphql';
import { keyFor, serve } from '../support/gateway';
import { freePort } from '../support/processes';
import { FIELDS, invoiceService, POLICY } from './invoices';
import { faultsOf, post, serveWithYoga } from './servers';

let varco;
let requests = 0;
beforeAll(async () => {
  const gateway = await serve({ policy: POLICY });
  const counting = (...args) => (requests++, fetch(...args));
  varco = createClient({ url: gateway.url, token: await keyFor(gateway.varco, 'service'), fetch: counting });
});

const guarded = (schema, fields?, client = varco) =>
  guardSchema(schema, { varco: client, login: ({ login }) => login, fields });
const ask = async (schema, login, source, rootValue?) =>
  JSON.parse(JSON.stringify(await graphql({ schema, source, rootValue, contextValue: { login } })));

describe('directives', () => {
  const rootValue = { version: '1', other: 2, totals: 3, bills: ['PHYS', 'CHEM'].map((unit) => ({ unit, iban: 'x' })) };
  const SDL = `${directiveTypeDefs}
    type Bill @requiresRole(role: "read", context: { unit: "parent.unit" }) { unit: String, iban: String }
    type Query {
      version: String @public
      other: Int
      bills: [Bill] @signedIn
      totals(unit: String): Int @requiresRole(role: "read", context: { unit: "args.unit" })
    }`;

  it('are entries', async () => {
    const schema = guarded(buildSchema(SDL));
    const reply = await ask(schema, 'anna', '{ version other bills { unit } totals(unit: "CHEM") }', rootValue);
    expect(reply.data).toEqual({ version: '1', other: null, bills: [{ unit: 'PHYS' }], totals: null });
    expect(faultsOf(await ask(schema, null, '{ version bills { unit } }', rootValue))).toEqual([
      'UNAUTHENTICATED bills',
    ]);
  });

  it('apply together with `fields`, and from an extension of a type', async () => {
    const opened = guarded(buildSchema(SDL), { Bill: 'public', 'Query.other': 'public' });
    expect((await ask(opened, 'guest', '{ other bills { unit } }', rootValue)).data).toEqual({ other: 2, bills: [] });
    const extended = guarded(buildSchema(`${SDL} extend type Bill @requiresRole(role: "approve")`));
    expect((await ask(extended, 'anna', '{ bills { unit } }', rootValue)).data).toEqual({ bills: [] });
  });

  it('take no field out of a `*` in `fields`', async () => {
    const schema = guarded(buildSchema(SDL), { 'Query.*': { role: 'approve' } });
    expect(faultsOf(await ask(schema, 'guest', '{ bills { unit } }', rootValue))).toEqual(['FORBIDDEN bills']);
  });

  it('on a root type list its fields, and hold for them all', async () => {
    const schema = guarded(buildSchema(`${SDL} extend type Query @signedIn`));
    expect((await ask(schema, 'guest', '{ other }', rootValue)).data).toEqual({ other: 2 });
    expect(faultsOf(await ask(schema, null, '{ version }', rootValue))).toEqual(['UNAUTHENTICATED version']);
  });

  it.each([[{ requiresRole: { role: 'pay' } }], [[{ name: 'requiresRole', args: { role: 'pay' } }]]])(
    'are read from a schema that is written as code: %j',
    async (directives) => {
      const schema = buildSchema(SDL);
      schema.getType('Bill').getFields().iban.extensions = { directives };
      expect(faultsOf(await ask(guarded(schema), 'anna', '{ bills { iban } }', rootValue))).toEqual([
        'FORBIDDEN bills.0.iban',
      ]);
    },
  );

  it.each([
    ['type Query { a(b: Int @signedIn): Int }', 'Query.a(b:)'],
    ['type Query { a: E } enum E { X @signedIn }', 'E.X'],
    ['type Query { a: S } scalar S @signedIn', 'S'],
    ['type Query { a(i: I): Int } input I { x: Int @signedIn }', 'I.x'],
    ['schema @signedIn { query: Query } type Query { a: Int }', 'schema'],
  ])('are refused where they would guard nothing: %s', (sdl, place) => {
    expect(() => guarded(buildSchema(sdl, { assumeValidSDL: true }))).toThrow(`${place}: Only objects`);
  });
});

it('has the same types, and leaves the original as it is', async () => {
  const { schema } = invoiceService();
  expect(printSchema(guarded(schema, FIELDS))).toBe(printSchema(schema));
  expect((await ask(schema, null, '{ secret }')).data).toEqual({ secret: 'the secret' });
});

it("gives resolvers their own context, enums and scalars, and refuses a scalar's bad value before anything runs", async () => {
  const schema = buildSchema(`scalar Day  enum Size { BIG }
    type Query { next(day: Day, size: Size): Day, size: Size } type Mutation { ping: Int, put(day: Day): Int }`);
  const parseValue = (text) => {
    if (Number.isNaN(Date.parse(text))) throw new GraphQLError('No day');
    return new Date(text);
  };
  const serialize = (day) => day.toISOString().slice(0, 10);
  Object.assign(schema.getType('Day'), { parseValue, parseLiteral: ({ value }) => parseValue(value), serialize });
  schema.getType('Size').getValue('BIG').value = 10;
  const next = jest.fn(({ day, size }) => new Date(day.getTime() + size * 86_400_000));
  const rootValue = { next, size: 10, ping: jest.fn() };
  const open = guarded(schema, { 'Query.*': 'public', 'Mutation.*': 'public' });
  expect(await ask(open, 'anna', '{ next(day: "2026-01-01", size: BIG) size }', rootValue)).toEqual({
    data: { next: '2026-01-11', size: 'BIG' },
  });
  expect(next.mock.calls[0][1]).toEqual({ login: 'anna' });
  expect((await ask(open, 'anna', 'mutation { ping put(day: "soon") }', rootValue)).errors[0].message).toBe('No day');
  expect(rootValue.ping).not.toHaveBeenCalled();
});

it("keeps an object as a scalar's default", async () => {
  const schema = guarded(buildSchema('scalar Json type Query { echo(value: Json! = { a: 1 }): Json }'), {
    'Query.*': 'public',
  });
  expect(await ask(schema, null, '{ echo }', { echo: ({ value }) => value })).toEqual({ data: { echo: { a: 1 } } });
});

it('gives the error that nulled the whole reply, beside a harmless one before it', async () => {
  const schema = guarded(buildSchema('type A { x: Int } type Query { a: A!, b: Int! }'), { 'Query.*': 'public' });
  const { data, errors } = await ask(schema, null, '{ a { x } b }', { a: { x: new Error('x') }, b: new Error('b') });
  expect([data, errors.at(-1).message]).toEqual([null, 'b']);
});

it('lets a server mask what a resolver threw', async () => {
  const { schema } = invoiceService();
  schema.getQueryType().getFields().version.resolve = () => Promise.reject(new Error('password=hunter2'));
  const { raw, body } = await post((await serveWithYoga(guarded(schema, FIELDS))).url, { query: '{ version }' });
  expect([raw.includes('hunter2'), body.errors[0].path]).toEqual([false, ['version']]);
});

it('asks in batches, however many objects there are', async () => {
  const schema = guarded(buildSchema('type Bill { amount: Int } type Query { bills: [Bill] }'), {
    'Query.bills': 'signed-in',
    Bill: { role: 'pay', context: { amount: 'parent.amount' } },
  });
  const rootValue = { bills: Array.from({ length: 900 }, (_, amount) => ({ amount })) };
  await ask(schema, 'anna', '{ bills { amount } }', rootValue);
  requests = 0;
  expect((await ask(schema, 'anna', '{ bills { amount } }', rootValue)).data.bills).toHaveLength(500);
  expect(requests).toBe(2);
});

it('runs no field of a type that is refused whatever the object, as where mutations are grouped', async () => {
  const sdl = 'type Query { a: Int } type Payments { pay: Int } type Mutation { payments: Payments }';
  const schema = guarded(buildSchema(sdl), { 'Mutation.payments': 'signed-in', Payments: { role: 'pay' } });
  const pay = jest.fn(() => 1);
  const run = (login) => ask(schema, login, 'mutation { payments { pay } }', { payments: { pay } });
  expect(faultsOf(await run('anna'))).toEqual(['FORBIDDEN payments']);
  expect(pay).not.toHaveBeenCalled();
  expect(await run('luca')).toEqual({ data: { payments: { pay: 1 } } });
});

it('keeps the operations of one context apart', async () => {
  const { schema, calls } = invoiceService();
  const args = { schema: guarded(schema, FIELDS), contextValue: { login: 'anna' }, variableValues: {} };
  const document = parse('mutation { ping }');
  await Promise.all([execute({ ...args, document }), execute({ ...args, document })]);
  expect(calls).toEqual(['ping', 'ping']);
});

it('fails, and runs nothing, while Varco cannot decide', async () => {
  const { schema, calls } = invoiceService();
  const alone = guarded(schema, FIELDS, createClient({ url: `http://127.0.0.1:${await freePort()}`, token: 'x' }));
  for (const query of ['{ totals }', '{ invoices { id } }', 'mutation { ping }']) {
    const [{ message, extensions }] = (await ask(alone, 'luca', query)).errors;
    expect([message, extensions.code]).toEqual(['Varco could not decide (NETWORK).', 'UNAVAILABLE']);
  }
  expect(calls).toEqual([]);
  expect((await ask(alone, 'luca', '{ version }')).data).toEqual({ version: '1' });
});

it.each([
  [{ role: 'raed' }, 'Query.totals: Varco has no role "raed".'],
  [{ role: 'read', context: { unti: 'args.unit' } }, /unti/],
])('names a role or a dimension that Varco does not have: %j', async (access, message) => {
  const { data, errors } = await ask(
    guarded(invoiceService().schema, { 'Query.totals': access }),
    'luca',
    '{ totals }',
  );
  expect([data, errors[0].extensions.code]).toEqual([{ totals: null }, 'BAD_CONFIGURATION']);
  expect(errors[0].message).toMatch(message);
});

it('refuses options that it cannot read', () => {
  const { schema } = invoiceService();
  expect(() => guardSchema(schema, { varco })).toThrow('`login`');
  expect(() => guarded(schema, new Map())).toThrow('plain object');
});
