// Varco guarding a GraphQL service, beside Hive Gateway passing it on. It needs Linux, two cores, wrk and taskset.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import {
  alternating,
  cpuSecondsOf,
  file,
  median,
  moveToClientCore,
  ON_SERVER_CORE,
  PROJECT,
  rounded,
  start,
  varcoOn,
} from './harness.mjs';
import { INVOICES, PAGE, pageFrom } from './invoices.mjs';
import { prepareWrk } from './wrk.mjs';

const [ROUNDS, SECONDS] = [Number(process.env.BENCH_ROUNDS ?? 5), Number(process.env.BENCH_SECONDS ?? 4)];
const PRODUCTION = { NODE_ENV: 'production' };

const FIELDS = {
  'Query.*': 'signed-in',
  Invoice: {
    role: 'invoice.read',
    context: { orgUnit: 'parent.unit.code', fiscalYear: 'parent.year', amount: 'parent.amount' },
  },
};
/** She reads the invoices of Physics, by a rule on her link to a group that has a profile. */
const USER = 'anna.rossi';
const mayRead = ({ unit }) => unit.code !== 'CHEM';

const shown = ({ id, supplier, amount }) => ({ id, supplier, amount });

// Each gives its requests, with the data and the answers that a server owes if it admits so.
const LOADS = {
  'one object': (admits) =>
    INVOICES.map((invoice) => ({
      query: 'query ($id: ID!) { invoice(id: $id) { id supplier amount } }',
      variables: { id: invoice.id },
      data: { invoice: admits(invoice) ? shown(invoice) : null },
      answers: [admits(invoice)],
    })),
  [`a list of ${PAGE}`]: (admits) =>
    Array.from({ length: 2 * PAGE }, (_, at) => {
      const offset = at * 4;
      const invoices = pageFrom(offset).filter(admits).map(shown);
      const query = 'query ($offset: Int!) { invoices(offset: $offset) { id supplier amount } }';
      return { query, variables: { offset }, data: { invoices }, answers: invoices.map(() => true) };
    }),
};

async function startScript(prefix, name, ...args) {
  const command = [...prefix, process.execPath, join(PROJECT, 'bench', name), ...args];
  const { match, ...server } = await start(command, /serving at (\S+)\n/, PRODUCTION);
  return { ...server, url: match[1], path: '/graphql', key: 'x'.repeat(53), admits: () => true };
}

async function startVarco(url) {
  const gatewayFile = file('gateway.json', JSON.stringify({ services: [{ key: 'invoices', url, fields: FIELDS }] }));
  const varco = varcoOn('services.db', { ...PRODUCTION, VARCO_GATEWAY_FILE: gatewayFile });
  await varco.run('apply', join(PROJECT, 'examples/university.yaml'));
  await varco.run('apply', file('admin.yaml', 'users: [{ login: admin, profiles: [varco.admin] }]'));
  const key = await varco.run('keys', 'create', USER);
  return { ...(await varco.serve(ON_SERVER_CORE)), path: '/services/invoices/graphql', key, admits: mayRead };
}

/** Compares the data of every reply, and gives a function that runs wrk. */
async function prepare(server, requestsFor) {
  const requests = requestsFor(server.admits).map(({ query, variables, ...owed }) => ({
    body: JSON.stringify({ query, variables }),
    ...owed,
  }));
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${server.key}` };
  for (const { body, data } of requests) {
    const reply = await (await fetch(server.url + server.path, { method: 'POST', headers, body })).json();
    assert.deepEqual(reply.data, data, JSON.stringify(reply));
  }
  const run = await prepareWrk(server, { path: server.path, yes: '"supplier"', no: '"FORBIDDEN"', requests });
  await run(SECONDS); // a gateway has more code to warm up than a decision has
  return run;
}

moveToClientCore();
const upstream = await startScript([], 'invoice-service.mjs');
const servers = {
  'the service, directly': await startScript(ON_SERVER_CORE, 'invoice-service.mjs'),
  'Hive Gateway': await startScript(ON_SERVER_CORE, 'hive.mjs', upstream.url + upstream.path),
  Varco: await startVarco(upstream.url + upstream.path),
};

for (const [title, requestsFor] of Object.entries(LOADS)) {
  const [measures, costs] = [{}, {}];
  for (const [name, server] of Object.entries(servers)) {
    const run = await prepare(server, requestsFor);
    costs[name] = [];
    measures[name] = async () => {
      const [own, behind] = [server.pid, upstream.pid].map(cpuSecondsOf);
      const { requests, perSecond } = await run(SECONDS);
      costs[name].push({
        microseconds: ((cpuSecondsOf(server.pid) - own) / requests) * 1e6,
        percentBehind: ((cpuSecondsOf(upstream.pid) - behind) / SECONDS) * 100,
      });
      return perSecond;
    };
  }
  const rates = await alternating(ROUNDS, measures);
  const rowOf = (name) => ({
    'requests a second': rounded(rates[name]),
    '× Hive': rounded(rates[name] / rates['Hive Gateway']),
    'CPU µs a request': rounded(median(costs[name].map(({ microseconds }) => microseconds))),
    'service behind, % of a core': Math.round(median(costs[name].map(({ percentBehind }) => percentBehind))),
  });
  console.log(title);
  console.table(Object.fromEntries(Object.keys(servers).map((name) => [name, rowOf(name)])));
}
for (const { stop } of [...Object.values(servers), upstream]) await stop();
