// A GraphQL service of invoices with no authorization at all. It only refuses whoever lacks the secret.
import { createHash, timingSafeEqual } from 'node:crypto';
import { EventEmitter, on } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, graphql, subscribe } from 'graphql';
import { createHandler } from 'graphql-sse/lib/use/http';

const { INVOICES_SECRET, PORT = 0 } = process.env;
if (!INVOICES_SECRET) throw new Error('Set INVOICES_SECRET.');

const schema = buildSchema(`
  type Unit { code: String! }
  type Invoice { id: ID!, unit: Unit!, year: Int!, amount: Float!, iban: String, approved: Boolean! }
  type Query { version: String!, invoices: [Invoice!]!, invoice(id: ID!): Invoice, totals(unit: String!): Float }
  type Mutation { approve(id: ID!): Invoice }
  type Subscription { approved: Invoice }
`);

const invoices = [
  { id: '1', unit: { code: 'PHYS' }, year: 2026, amount: 1200, iban: 'IT11…', approved: false },
  { id: '2', unit: { code: 'CHEM' }, year: 2026, amount: 450, iban: 'IT22…', approved: false },
];
const events = new EventEmitter();

const rootValue = {
  version: '1.0',
  invoices,
  invoice: ({ id }) => invoices.find((invoice) => invoice.id === id),
  totals: (args) => invoices.filter(({ unit }) => unit.code === args.unit).reduce((sum, { amount }) => sum + amount, 0),
  approve({ id }) {
    const invoice = rootValue.invoice({ id });
    if (invoice) events.emit('approved', Object.assign(invoice, { approved: true }));
    return invoice;
  },
  approved() {
    const approvals = on(events, 'approved');
    return {
      [Symbol.asyncIterator]: () => ({
        next: () => approvals.next().then(({ done, value }) => ({ done, value: { approved: value?.[0] } })),
        return: () => approvals.return(),
      }),
    };
  },
};

const digest = (text) => createHash('sha256').update(text).digest();
const stream = createHandler({ schema, subscribe: (args) => subscribe({ ...args, rootValue }) });

async function answer(request, response) {
  const { accept, 'x-gateway-secret': secret = '' } = request.headers;
  if (!timingSafeEqual(digest(secret), digest(INVOICES_SECRET))) return response.writeHead(403).end();
  if (accept?.startsWith('text/event-stream')) return stream(request, response);
  const { query, variables, operationName } = await json(request);
  const result = await graphql({ schema, rootValue, source: query, variableValues: variables, operationName });
  response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
}

const server = createServer((request, response) => answer(request, response).catch(() => response.destroy()));
server.listen(PORT, '127.0.0.1', () =>
  console.log(`The invoice service is serving at http://127.0.0.1:${server.address().port}/graphql`),
);
