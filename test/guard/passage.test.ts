import { buildSchema, execute, getOperationAST, parse, validate } from 'graphql';
import { readLiteralsExactly, survives } from '../../src/guard/exact-numbers';
import { Guard } from '../../src/guard/guard';

// The guard alone, for a user who holds every role in PHYS.

async function run(sdl, fields, query, rootValue = {}) {
  const schema = readLiteralsExactly(buildSchema(sdl));
  const document = parse(query);
  const sent = [];
  const send = async (request) => {
    expect(validate(schema, request.document)).toEqual([]);
    sent.push(request.text);
    return execute({ schema, document: request.document, variableValues: request.variables, rootValue });
  };
  const source = {
    operation: getOperationAST(document),
    fragments: Object.fromEntries(document.definitions.slice(1).map((each) => [each.name.value, each])),
  };
  const allows = (_, { unit }) => unit === 'PHYS';
  const placement = { hasUser: true, isActive: () => true, allows, lookUp: send, introspect: () => null };
  const passage = await new Guard(schema, Object.entries(fields)).begin(source, {}, placement);
  const { data, findings } = await passage.run(send);
  return { data, sent, refusals: findings.map(({ path, refusal }) => `${path.join('.')} ${refusal.cause}`) };
}

describe('a lookup', () => {
  const SDL = `scalar Long  type Bill { unit: String }
    type Query { bill(id: Long, number: String): Bill, bills(ids: [Long!]): [Bill] }
    type Mutation { move(id: Long): Int, pay(id: Long, number: String): Int, drop(id: Long, number: String): Int, payAll(ids: [Long!]): Int }`;
  const looking = (lookup, path = 'bill') => ({ role: 'pay', lookup, context: { unit: `lookup.${path}.unit` } });
  const FIELDS = {
    'Mutation.move': looking('query ($id: Long) { bill(id: $id) { unit } }'),
    'Mutation.pay': looking('query ($id: Long) { bill(id: $id) { unit } }'),
    'Mutation.drop': looking(
      'query ($id: Long = null, $number: String = null) { bill(id: $id, number: $number) { unit } }',
    ),
    'Mutation.payAll': looking('query ($ids: [Long!]) { bills(ids: $ids) { unit } }', 'bills'),
  };
  function mutate(fields) {
    const units = { '9007199254740993': 'CHEM' };
    const ran = [];
    const noting = (name) => () => ran.push(name);
    const rootValue = {
      // As services do, it takes an absent filter for none, and gives a page.
      bill: ({ id }) => ({ unit: units[id] ?? 'PHYS' }),
      bills: ({ ids }) => ids.slice(0, 2).map(() => ({ unit: 'PHYS' })),
      move: ({ id }) => ((units[id] = 'CHEM'), ran.push('move')),
      ...Object.fromEntries(['pay', 'drop', 'payAll'].map((name) => [name, noting(name)])),
    };
    return run(SDL, FIELDS, `mutation { ${fields} }`, rootValue).then((result) => ({ ...result, ran }));
  }

  it.each([
    ['pay(id: 9007199254740992)', ['pay']],
    ['pay(id: 9007199254740993)', []],
    ['pay(number: "C")', []],
    ['pay(id: null)', []],
    ['drop(number: "P")', ['drop']],
    ['drop', []],
    ['payAll(ids: [1, 2, 2])', ['payAll']],
    ['payAll(ids: [1, 2, 3])', []],
    ['payAll(ids: [])', []],
  ])('judges the very records that %s names', async (field, ran) => {
    expect((await mutate(field)).ran).toEqual(ran);
  });

  it('is made again after a mutation that may have changed its record', async () => {
    expect(await mutate('move(id: 1) pay(id: 1) last: pay(id: 2)')).toMatchObject({
      data: { move: 1, pay: null, last: null },
      refusals: ['pay role', 'last notRun'],
      ran: ['move'],
    });
    expect(await mutate('a: move(id: 1) b: move(id: 1)')).toMatchObject({ data: { a: 1, b: null }, ran: ['move'] });
    expect(await mutate('move(id: 1) pay(id: 2)')).toMatchObject({ data: { move: 1, pay: 2 }, refusals: [] });
  });

  it('leaves one field on different records in one request', async () => {
    const { sent, ran } = await mutate('a: pay(id: 1) b: pay(id: 2)');
    expect([sent.filter((text) => text.startsWith('mutation')).length, ran]).toEqual([1, ['pay', 'pay']]);
  });
});

describe('an interface of many types', () => {
  const types = Array.from({ length: 300 }, (_, n) => `type T${n} implements Node { id(as: Int): ID, unit: String }`);
  const SDL = `interface Node { id(as: Int): ID, unit: String } ${types.join(' ')} type Query { node: Node }`;
  const entry = { role: 'read', context: { unit: 'parent.unit' } };
  const FIELDS = { 'Query.node': 'public', Node: entry, 'Node.id': entry };
  const aliases = (count, field) => Array.from({ length: count }, (_, n) => `a${n}: ${field(n)}`).join(' ');

  it('has its context fetched once, whatever the aliases', async () => {
    const query = `{ node { ${aliases(600, () => 'id')} } }`;
    const { sent, data } = await run(SDL, FIELDS, query, { node: { __typename: 'T7', id: 'x', unit: 'PHYS' } });
    expect([sent[0].match(/unit/g).length, data.node.a599]).toEqual([2, 'x']);
  });

  it('is refused past a number of different calls', () =>
    expect(run(SDL, FIELDS, `{ node { ${aliases(70, (n) => `id(as: ${n})`)} } }`)).rejects.toThrow('20000 selections'));
});

it("opens a subgraph's own fields only by name, and keeps each entity in its place", async () => {
  const sdl = 'type Bill { unit: String } union _Entity = Bill type Query { a: Int, _entities: [_Entity]! }';
  const rootValue = { _entities: ['CHEM', 'PHYS'].map((unit) => ({ __typename: 'Bill', unit })) };
  const fields = { 'Query.*': 'signed-in', Bill: { role: 'read', context: { unit: 'parent.unit' } } };
  const query = '{ _entities { ... on Bill { unit } } }';
  expect((await run(sdl, fields, query, rootValue)).refusals).toEqual(['_entities unlisted']);
  expect((await run(sdl, { ...fields, 'Query._entities': 'signed-in' }, query, rootValue)).data).toEqual({
    _entities: [null, { unit: 'PHYS' }],
  });
});

it('tells the numbers that JavaScript would alter', () => {
  const kept = ['0', '-0.000', '12.5', '100.0000000000000000', '0.30000000000000004', '9007199254740992', '1.5E-20'];
  const altered = ['9007199254740993', '50000.0000000000000001', '1e999', '1e-999', '100000000000000000000000'];
  expect([kept.filter((text) => !survives(text)), altered.filter(survives)]).toEqual([[], []]);
});
