// A GraphQL service of invoices, guarded by a Varco that serves ../university.yaml:
//
//   VARCO_URL=http://127.0.0.1:4000 VARCO_KEY=$(npx varco keys create accounting-app) node service.mjs
//
// It believes the header X-User, as it could behind a proxy that signs users in. Yours will have its own way.
import { createRequire } from 'node:module';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import Sqlite from 'better-sqlite3';
import { buildSchema } from 'graphql';
import { createClient } from 'varco/client';
import { createGuards } from 'varco/client/shield';

// graphql-shield's ES module does not load on Node 23 and later, and graphql-middleware must be of the same kind.
const require = createRequire(import.meta.url);
const { applyMiddleware } = require('graphql-middleware');
const { shield } = require('graphql-shield');

const varco = createClient({ url: process.env.VARCO_URL, token: process.env.VARCO_KEY });
const { requireRole } = createGuards(varco, (request) => request.login);

const database = new Sqlite(':memory:').exec(`
  CREATE TABLE invoices (id integer PRIMARY KEY, unit text, year integer, amount real, project text, approved integer);
  INSERT INTO invoices (unit, year, amount, approved) VALUES
    ('PHYS', 2026, 1200, 0), ('OPTICS', 2025, 800, 0), ('CHEM', 2026, 450, 0), (NULL, 2026, 90, 0)`);

const COLUMNS = { orgUnit: 'unit', fiscalYear: 'year', amount: 'amount', project: 'project' };
const invoiceWith = (id) => database.prepare('SELECT * FROM invoices WHERE id = ?').get(id);
const contextOf = (invoice = {}) =>
  Object.fromEntries(Object.entries(COLUMNS).map(([key, column]) => [key, invoice[column]]));

const schema = buildSchema(`
  type Invoice { id: Int!, unit: String, year: Int!, amount: Float!, approved: Boolean!, canApprove: Boolean! }
  type Query { invoices: [Invoice!]!, invoice(id: Int!): Invoice }
  type Mutation { approve(id: Int!): Invoice }
`);

const resolvers = {
  Query: {
    // One question for the whole list, however long it is.
    async invoices(_parent, _args, { login }) {
      const { sql, values } = (await varco.forUser(login).filter('invoice.read')).toSql(COLUMNS);
      return database.prepare(`SELECT * FROM invoices WHERE ${sql} ORDER BY id`).all(values);
    },
    invoice: (_parent, { id }) => invoiceWith(id),
  },
  Invoice: {
    // One question for each row, and one request for them all.
    canApprove: (invoice, _args, { login }) => varco.forUser(login).can('invoice.approve', contextOf(invoice)),
  },
  Mutation: {
    approve: (_parent, { id }) => database.prepare('UPDATE invoices SET approved = 1 WHERE id = ? RETURNING *').get(id),
  },
};
for (const [type, fields] of Object.entries(resolvers)) {
  for (const [name, resolve] of Object.entries(fields)) schema.getType(type).getFields()[name].resolve = resolve;
}

const ofInvoice = (_parent, { id }) => contextOf(invoiceWith(id));
const guards = shield({
  Query: { invoice: requireRole('invoice.read', ofInvoice) },
  Mutation: { approve: requireRole('invoice.approve', ofInvoice) },
});

const { url } = await startStandaloneServer(new ApolloServer({ schema: applyMiddleware(schema, guards) }), {
  listen: { host: '127.0.0.1', port: Number(process.env.PORT ?? 4100) },
  context: async ({ req }) => ({ login: req.headers['x-user'] }),
});
console.log(`Invoices are at ${url}`);
