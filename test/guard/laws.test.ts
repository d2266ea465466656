import { once } from 'node:events';
import { createServer } from 'node:http';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import fc from 'fast-check';
import { graphql, parse, subscribe } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { screenDocument } from '../../src/api/graphql/runtime/limits/document';
import { createClient } from '../../src/client';
import { guardSchema } from '../../src/client/graphql';
import { forAll, runs, Tally } from '../core/engine/laws';
import { NaiveGuard } from '../reference/guard';
import { keyFor, serve } from '../support/gateway';
import { closeAtEnd } from '../support/nodes';
import { entries, logins, requests, worlds } from './laws-arbitraries';
import { expectCalls, expectReply } from './laws-expectations';
import { POLICY, schema, userNamed, worldOf } from './laws-service';

const FIELDS = fc.sample(entries, { ...runs(1), numRuns: 40 });
const SERVERS = ['yoga', 'apollo'];

const keys = {};
/** What the resolvers of the servers get as their context, in the case at hand. */
let current;
let gateway, guardedSchemas;

async function startYoga() {
  const yoga = createYoga({ schema, context: () => current, logging: false });
  const server = createServer(yoga).listen(0, '127.0.0.1');
  closeAtEnd(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/graphql`;
}

async function startApollo() {
  const server = new ApolloServer({ schema, introspection: true, stopOnTerminationSignals: false });
  closeAtEnd(() => server.stop());
  const listen = { host: '127.0.0.1', port: 0 };
  return (await startStandaloneServer(server, { listen, context: async () => current })).url;
}

beforeAll(async () => {
  // Thousands of errors are made here, and mapping their stacks to the source would take much of the time.
  const { stackTraceLimit } = Error;
  closeAtEnd(() => (Error.stackTraceLimit = stackTraceLimit));
  Error.stackTraceLimit = 0;
  const urls = [await startYoga(), await startApollo()];
  const services = FIELDS.map((fields, at) => ({ key: `s${at}`, url: urls[at % SERVERS.length], fields }));
  gateway = await serve({ policy: POLICY, gateway: { services } });
  for (const { login } of POLICY.users) keys[login] = await keyFor(gateway.varco, login);
  const varco = createClient({ url: gateway.url, token: keys.application });
  guardedSchemas = FIELDS.map((fields) => guardSchema(schema, { varco, fields, login: async ({ login }) => login }));
});

/** Without a credential a document must be small, which is no matter of the guard. */
function fitsStrangersLimits({ query }) {
  try {
    return !!screenDocument(query, schema, { ...gateway.varco.config, maxTokens: 2000, maxRepeats: 20 });
  } catch {
    return false;
  }
}

// Each gives the replies: one, or one for each event.
const PLACEMENTS = {
  async 'in front of a service'(service, request, context, isSubscription) {
    current = context;
    const response = await fetch(`${gateway.url}/services/s${service}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        accept: isSubscription ? 'text/event-stream' : 'application/json',
        ...(context.login && { authorization: `Bearer ${keys[context.login]}` }),
      },
      body: JSON.stringify(request),
    });
    const text = await response.text();
    if (!context.login && response.status === 401) fc.pre(fitsStrangersLimits(request));
    return response.headers.get('content-type').includes('json') ? [text] : (text.match(/(?<=^data: ?)\{.*/gm) ?? []);
  },

  async 'inside a service'(service, { query, variables, operationName }, contextValue, isSubscription) {
    const args = { schema: guardedSchemas[service], variableValues: variables, operationName, contextValue };
    const result = await (isSubscription
      ? subscribe({ ...args, document: parse(query) })
      : graphql({ ...args, source: query }));
    const replies = [];
    for await (const reply of Symbol.asyncIterator in result ? result : [result]) replies.push(JSON.stringify(reply));
    return replies;
  },
};

const OF_ANY_OPERATION = [
  'nobody',
  'a reply that is exactly known',
  'a field refused on its arguments',
  'a field refused on its parent',
  'a field admitted on its parent',
  'an object refused',
  'a list of which only some items are allowed',
  "a service's error passed on",
  'a refusal that spreads',
  'an alias that shadows a context',
  'an alias such as __proto__',
  'an alias that looks hidden',
  'a variable',
  "a variable's default",
  'a variable left out',
  '@skip or @include',
];
const OPERATIONS = [
  [
    'query',
    450,
    [
      'an object refused behind an abstract type',
      'an item left out of a nested list',
      'a list with some items left out',
      'an edge left out',
      'a lookup that finds nothing',
      'a lookup that admits',
      'an unlisted field of a nested Query',
      'a value of the wrong type',
      'a fragment spread twice',
      "a service's error that spreads, passed on",
      "a service's error that hides a context",
    ],
  ],
  [
    'mutation',
    180,
    [
      'a lookup that admits',
      'a lookup that finds nothing',
      'several mutations that run',
      'a mutation held back by another',
    ],
  ],
  ['subscription', 120, ['a subscription refused at its start', 'an event admitted after a refused one']],
];

describe.each(Object.entries(PLACEMENTS))('the guard %s', (_name, ask) => {
  it.each(OPERATIONS)('answers a %s as the model does', async (operation, count, ownCases) => {
    const isSubscription = operation === 'subscription';
    // Apollo Server has no subscriptions.
    const places = [...FIELDS.keys()].filter((at) => !isSubscription || SERVERS[at % SERVERS.length] === 'yoga');
    const services = fc.noBias(fc.constantFrom(...places.map((at) => ({ at, fields: FIELDS[at] }))));
    const tally = new Tally();

    await forAll(count, [services, logins, worlds, requests(operation)], async (service, login, world, asked) => {
      const cases = new Set(asked.traits);
      const note = (name, happened = true) => happened && cases.add(name);
      const [root, calls] = [worldOf(world), []];
      const model = new NaiveGuard({ schema, root, fields: service.fields, user: userNamed(login), note });
      const expected = isSubscription ? model.replies(asked.request) : [model.reply(asked.request)];

      const replies = await ask(service.at, asked.request, { root, calls, login }, isSubscription);

      expect(replies).toHaveLength(expected.length);
      replies.forEach((text, at) => expectReply(text, expected[at], { request: asked.request, calls, note }));
      expectCalls(calls, model, expected[0], note);
      note('nobody', !login);
      const isRefused = expected.map(({ errors }) => errors.some(({ path, message }) => path.length === 1 && !message));
      note('an event admitted after a refused one', isRefused.includes(true) && !isRefused.at(-1));
      for (const name of cases) tally.note(name);
    });

    expect(tally.rarerThan(2, [...OF_ANY_OPERATION, ...ownCases])).toEqual([]);
  });
});
