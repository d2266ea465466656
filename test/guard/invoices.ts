import { EventEmitter, on } from 'node:events';
import { buildSchema, GraphQLError } from 'graphql';

// A service that knows nothing of Varco, with the policy and the entries that guard it.

const inUnit = (unit) => (role) => ({ role, rule: `unit = "${unit}"` });

export const POLICY = {
  dimensions: [
    { key: 'unit', type: 'string' },
    { key: 'amount', type: 'number' },
  ],
  areas: [
    {
      key: 'accounts',
      functions: [{ key: 'invoice', dimensions: ['unit', 'amount'], roles: ['read', 'approve', 'pay'] }],
    },
  ],
  users: [
    { login: 'anna', rights: [...['read', 'approve'].map(inUnit('PHYS')), { role: 'pay', rule: 'amount < 500' }] },
    { login: 'luca', rights: ['read', 'approve', 'pay'] },
    { login: 'niccolò', rights: [inUnit('CHEM')('read')] },
    { login: 'guest' },
    { login: 'service', profiles: ['varco.service'] },
  ],
};

export const SDL = `
  scalar Json
  directive @upper on FIELD
  interface Record { id: ID!, note: String }
  type Unit { code: String!, invoices: [Invoice!]! }
  type Invoice implements Record {
    id: ID!, note: String, unit: Unit, amount: Float, iban: String, payee: String!, broken: String, fatal: String!
    root: Query
  }
  type Memo implements Record { id: ID!, note: String }
  union Hit = Invoice | Memo
  type InvoiceEdge { cursor: String!, node: Invoice }
  type InvoiceConnection { edges: [InvoiceEdge!]!, totalCount: Int! }
  input Line { unit: String = "CHEM", amount: Float }
  input Approval { id: ID! }
  type Query {
    version: String, secret: String, echo(value: Json): Json
    invoices: [Invoice!]!, invoice(id: ID!): Invoice, required(id: ID!): Invoice!, page: InvoiceConnection
    records: [Record], search: [[Hit!]], units: [Unit!]
    totals(unit: String = "CHEM"): Int, quote(lines: [Line!]): Int
  }
  type Mutation { approve(id: ID!): Invoice, approveInput(input: Approval!): Boolean, ping: Boolean }
  type Subscription { approved: Invoice, booked(unit: String!): Int, news: String }
`;

const lookedUp = { role: 'approve', context: { unit: 'lookup.invoice.unit.code' } };
export const FIELDS = {
  'Query.version': 'public',
  ...Object.fromEntries(
    ['echo', 'invoices', 'invoice', 'required', 'page', 'records', 'search', 'units'].map((field) => [
      `Query.${field}`,
      'signed-in',
    ]),
  ),
  'Query.totals': { role: 'read', context: { unit: 'args.unit' } },
  'Query.quote': { role: 'read', context: { unit: 'args.lines.unit' } },
  Invoice: { role: 'read', context: { unit: 'parent.unit.code' } },
  'Invoice.iban': { role: 'pay', context: { amount: 'parent.amount' } },
  'Invoice.payee': { role: 'pay', context: { amount: 'parent.amount' } },
  'Memo.note': { role: 'approve' },
  'Mutation.ping': 'signed-in',
  'Mutation.approve': { ...lookedUp, lookup: 'query ($id: ID!) { invoice(id: $id) { unit { code } } }' },
  'Mutation.approveInput': {
    ...lookedUp,
    lookup: 'query ($input__id: ID!) { invoice(id: $input__id) { unit { code } } }',
  },
  'Subscription.approved': 'signed-in',
  'Subscription.booked': { role: 'read', context: { unit: 'args.unit' } },
  'Subscription.news': 'public',
};

/** `calls` lists the root fields that ran. */
export function invoiceService(sdl = SDL) {
  const calls = [];
  const events = new EventEmitter();
  const failing = (id) => () => {
    throw new GraphQLError(`Invoice ${id} is broken`, { extensions: { code: 'BROKEN' } });
  };
  const units = ['PHYS', 'CHEM'].map((code) => ({
    code,
    invoices: () => invoices.filter(({ unit }) => unit?.code === code),
  }));
  const invoices = [
    ['c1', units[1], 100],
    ['p1', units[0], 100],
    ['p2', units[0], 900],
    ['x1', null, 100],
  ].map(([id, unit, amount]) => ({
    __typename: 'Invoice',
    id,
    unit,
    amount,
    note: `note ${id}`,
    iban: `iban ${id}`,
    payee: `payee ${id}`,
    broken: failing(id),
    fatal: failing(id),
    root: {},
  }));
  const memo = { __typename: 'Memo', id: 'm1', note: 'note m1' };
  const invoice = ({ id }) => invoices.find((each) => each.id === id);
  const resolvers = {
    version: () => '1',
    secret: () => 'the secret',
    echo: ({ value }) => value,
    invoices: () => invoices,
    invoice,
    required: invoice,
    page: () => ({ edges: invoices.map((node) => ({ cursor: `after ${node.id}`, node })), totalCount: 4 }),
    records: () => [invoices[0], memo, invoices[1]],
    search: () => [[invoices[0], memo], null, [invoices[1]]],
    units: () => units,
    totals: () => 7,
    quote: () => 8,
    approve: invoice,
    approveInput: () => true,
    ping: () => true,
  };

  const schema = buildSchema(sdl);
  for (const field of [schema.getQueryType(), schema.getMutationType()].flatMap((type) =>
    Object.values(type?.getFields() ?? {}),
  )) {
    field.resolve = (_, args) => {
      calls.push(field.name);
      return resolvers[field.name]?.(args);
    };
  }
  for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
    field.subscribe = () => on(events, field.name);
    field.resolve = ([value]) => value;
  }
  return { schema, calls, events, invoice: (id) => invoice({ id }) };
}
