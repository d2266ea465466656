// Executes each distinct request once and keeps its reply, so that no gateway in front of it has to wait.
import { createServer } from 'node:http';
import { buildSchema, graphqlSync } from 'graphql';
import { INVOICES, pageFrom } from './invoices.mjs';

const schema = buildSchema(`
  type Unit { code: String! }
  type Invoice { id: ID!, supplier: String!, amount: Float!, year: Int!, unit: Unit! }
  type Query { invoice(id: ID!): Invoice, invoices(offset: Int!): [Invoice!]! }
`);
const rootValue = { invoice: ({ id }) => INVOICES[id], invoices: ({ offset }) => pageFrom(offset) };

const replies = new Map();
function replyTo(body) {
  if (!replies.has(body)) {
    const { query: source, variables: variableValues } = JSON.parse(body);
    replies.set(body, Buffer.from(JSON.stringify(graphqlSync({ schema, rootValue, source, variableValues }))));
  }
  return replies.get(body);
}

const server = createServer((request, response) => {
  let body = '';
  request.setEncoding('utf8').on('data', (text) => (body += text));
  request.on('end', () => {
    const reply = replyTo(body);
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': reply.length }).end(reply);
  });
});
// A gateway's connections stay open while the others take their turns.
server.keepAliveTimeout = 600_000;
server.listen(0, '127.0.0.1', () => console.log(`serving at http://127.0.0.1:${server.address().port}`));
