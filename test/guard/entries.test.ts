import { buildSchema } from 'graphql';
import { Guard } from '../../src/guard/guard';
import { SDL } from './invoices';

const schema = buildSchema(SDL);
const role = (context, lookup?) => ({ role: 'read', context, lookup });
const LOOKUP = 'query ($id: ID!) { invoice(id: $id) { place: unit { code } } }';

it.each([
  ['Invoyce', 'public', 'The schema has no type "Invoyce"'],
  ['Invoice.ibam', 'public', 'Invoice has no field "ibam"'],
  ['Invoice.constructor', 'public', 'Invoice has no field "constructor"'],
  ['Invoice.unit.code', 'public', 'Expected a name such as'],
  ['Line.unit', 'signed-in', 'Only objects, interfaces and unions'],
  ['__Schema', 'signed-in', 'Only objects, interfaces and unions'],
  ['Hit.id', 'signed-in', 'Hit is a union'],
  ['Invoice', undefined, 'Expected public, signed-in'],
  ['Invoice', 'signedIn', 'Expected public, signed-in'],
  ['Invoice', {}, "Expected a role's key"],
  ['Invoice', { role: 'read', contxt: {} }, 'An entry has no setting "contxt"'],
  ['Invoice', role(new Map()), 'Expected dimensions'],
  ['Invoice', role({ unit: () => 'PHYS' }), 'Expected dimensions'],
  ['Invoice', role({ unit: 'PHYS' }), 'Expected a path such as'],
  ['Invoice', role({ unit: 'parent.' }), 'Expected a path such as'],
  ['Invoice', role({ unit: 'parent.unit' }), 'Name the field of it that has the value'],
  ['Invoice', role({ unit: 'parent.unit.key' }), 'Unit has no field "key"'],
  ['Invoice', role({ unit: 'parent.id.x' }), 'which has no field "x"'],
  ['Invoice', role({ unit: 'parent.root.invoice.id' }), 'Query.invoice needs arguments'],
  ['Invoice', role({ unit: 'args.unit' }), 'A type has no arguments'],
  ['Invoice', role({}, LOOKUP), 'A type has no arguments'],
  ['Record', role({ unit: 'parent.unit.code' }), 'Memo has no field "unit"'],
  ['Query.totals', role({ unit: 'parent.version' }), 'A field of Query has no parent'],
  ['Query.totals', role({ unit: 'args.place' }), 'Query.totals has no argument "place"'],
  ['Query.*', role({ unit: 'args.unit' }), 'Query.version has no argument "unit"'],
  ['Query.quote', role({ unit: 'args.lines.place' }), 'Line has no field "place"'],
  ['Mutation.approve', role({ unit: 'lookup.invoice.id' }), 'The entry has no lookup'],
  ['Mutation.approve', role({ unit: 'lookup.invoice.unit.code' }, LOOKUP), 'The lookup does not select "unit"'],
  ['Mutation.approve', role({}, '{ invoyce }'), 'The lookup is not valid. Cannot query field'],
  ['Mutation.approve', role({}, ''), 'The lookup is not valid. Syntax Error'],
  ['Mutation.approve', role({}, 'mutation { ping }'), 'A lookup is one query'],
  ['Mutation.ping', role({}, LOOKUP), 'ping has no "id"'],
  ['Mutation.approveInput', role({}, LOOKUP.replaceAll('$id', '$input__key')), 'Approval has no field "key"'],
])('refuses %s as %j', (name, access, message) => {
  expect(() => new Guard(schema, [[name, access]])).toThrow(`${name}: `);
  expect(() => new Guard(schema, [[name, access]])).toThrow(message);
});

it('names a root type that is called otherwise', () => {
  const hasura = buildSchema('schema { query: query_root } type query_root { a: Int }');
  expect(() => new Guard(hasura, [['Query.*', 'public']])).toThrow('It calls that one query_root.');
});

it("takes a lookup's aliases, and paths into a scalar that may hold JSON", () => {
  const entries = [
    ['Mutation.approve', role({ unit: 'lookup.invoice.place.code' }, LOOKUP)],
    ['Query.echo', role({ unit: 'args.value.where.unit' })],
  ];
  expect(new Guard(schema, entries).schema).toBe(schema);
});
