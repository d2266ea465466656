// The benchmarks of docs/performance.md. Name sections to run only those. It needs Linux, two cores, wrk and taskset.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { cerbosLoad, startCerbos } from './cerbos.mjs';
import { compareEngines } from './engines.mjs';
import { PERMISSIONS, policy, startVarco, USERS } from './gateway.mjs';
import {
  alternating,
  median,
  moveToClientCore,
  ON_SERVER_CORE,
  residentMegabytes,
  rounded,
  start,
  timed,
} from './harness.mjs';
import { authzenLoad, batchLoad, checkLoad, loadOf, randomQuestions } from './questions.mjs';
import { LONG_WORK } from './long-work.mjs';
import { askSteadily } from './steady.mjs';
import { prepareWrk } from './wrk.mjs';

const [ROUNDS, SECONDS] = [Number(process.env.BENCH_ROUNDS ?? 5), Number(process.env.BENCH_SECONDS ?? 4)];
const questions = randomQuestions(policy, 100_000);
const checks = checkLoad(questions);

async function rateOf(server, load) {
  const run = await prepareWrk(server, load);
  return async () => (await run(SECONDS)).perSecond * load.requests[0].answers.length;
}

async function startBare() {
  const script = fileURLToPath(new URL('bare.mjs', import.meta.url));
  const { match, ...server } = await start([...ON_SERVER_CORE, process.execPath, script], /serving at (\S+)\n/);
  return { ...server, url: match[1], key: 'x'.repeat(53) };
}

let writes = 0;
async function oneWrite({ admin }) {
  const MUTATION = 'mutation($input: [LinkInput!]!) { linksSet(links: $input) { changed } }';
  const input = [{ from: { type: 'USER', key: `user${20_000 + writes++}` }, to: { type: 'GROUP', key: 'mass' } }];
  const { seconds, result } = await timed(() => admin(MUTATION, { input }));
  assert.equal(result.linksSet.changed, 1);
  return seconds * 1000;
}

const SECTIONS = {
  async throughput(varco) {
    const [bare, cerbos] = [await startBare(), await startCerbos(policy)];
    const rates = await alternating(ROUNDS, {
      'bare node:http': await rateOf(bare, checkLoad(questions.map((question) => ({ ...question, allowed: true })))),
      check: await rateOf(varco, checks),
      'AuthZEN evaluation': await rateOf(varco, authzenLoad(questions)),
      'checks of 100': await rateOf(varco, batchLoad(questions, 100)),
      Cerbos: await rateOf(cerbos, cerbosLoad(questions)),
    });
    await Promise.all([bare.stop(), cerbos.stop()]);
    const rowOf = (rate) => ({
      'decisions a second': rounded(rate),
      '× bare': rounded(rate / rates['bare node:http']),
      '× Cerbos': rounded(rate / rates.Cerbos),
    });
    return Object.fromEntries(Object.entries(rates).map(([name, rate]) => [name, rowOf(rate)]));
  },

  async latency(varco) {
    const half = (await alternating(3, { peak: await rateOf(varco, checks) })).peak / 2;
    for (let count = 0; count < 50; count++) await oneWrite(varco);
    async function tenWritesASecond() {
      const pending = [];
      for (let count = 0; count < 10 * SECONDS; count++, await sleep(100)) pending.push(oneWrite(varco));
      await Promise.all(pending);
    }
    const p99 = (work) => async () => {
      const times = await askSteadily(varco, checks, half, work);
      return times[Math.floor(times.length * 0.99)];
    };
    await p99(tenWritesASecond)(); // the asking side has to warm up too
    const query = '{ effectivePermissions(user: "wide") { permissions { role { key } allowed scope { text } } } }';
    const wide = loadOf('/graphql', '"key"', '"errors"', [Array(PERMISSIONS).fill({ allowed: true })], () => ({
      query,
    }));
    const permissions = await prepareWrk(varco, wide, 1);
    const figures = await alternating(ROUNDS, {
      [`p99 of check at ${rounded(half)} a second`]: p99(() => sleep(SECONDS * 1000)),
      'the same with 10 writes a second': p99(tenWritesASecond),
      'effectivePermissions, 1,000 with scopes': async () => (await permissions(1)).medianMs,
      'one write, with its 20 ms lease': async () => {
        const times = [];
        while (times.length < 21) times.push(await oneWrite(varco));
        return median(times);
      },
    });
    return Object.fromEntries(Object.entries(figures).map(([name, ms]) => [name, { ms: rounded(ms) }]));
  },

  async stalls(varco) {
    await prepareWrk(varco, checks);
    const rows = {};
    for (const [name, work] of Object.entries(LONG_WORK)) {
      const longest = [];
      for (let round = 0; round < ROUNDS; round++)
        longest.push((await askSteadily(varco, checks, 500, () => work(varco.admin, round))).at(-1));
      rows[name] = { 'longest wait, median ms': rounded(median(longest)), 'worst ms': rounded(Math.max(...longest)) };
    }
    return rows;
  },

  async size() {
    const servers = {};
    for (const factor of [1, 10]) {
      const starts = [];
      while (starts.length < 3) {
        await starts.at(-1)?.stop();
        starts.push(await startVarco(factor));
      }
      const { pid } = starts.at(-1);
      const row = {
        'ready, s': median(starts.map(({ readySeconds }) => readySeconds)),
        'MB at start': residentMegabytes(pid),
      };
      const rate = await rateOf(starts.at(-1), checkLoad(randomQuestions(policy, 100_000, factor * USERS)));
      servers[`${factor * USERS} users`] = { ...starts.at(-1), row, rate };
    }
    const entries = Object.entries(servers);
    const rates = await alternating(ROUNDS, Object.fromEntries(entries.map(([name, { rate }]) => [name, rate])));
    const rows = entries.map(([name, { row, pid }]) => [
      name,
      { ...row, 'MB after load': residentMegabytes(pid), 'checks a second': rates[name] },
    ]);
    await Promise.all(entries.map(([, { stop }]) => stop()));
    const [[, small], [, large]] = rows;
    rows.push(['ratio', Object.fromEntries(Object.keys(small).map((key) => [key, large[key] / small[key]]))]);
    return Object.fromEntries(
      rows.map(([name, row]) => [
        name,
        Object.fromEntries(Object.entries(row).map(([key, value]) => [key, rounded(value)])),
      ]),
    );
  },

  engines: compareEngines,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
assert.ok(
  wanted.every((name) => name in SECTIONS),
  `The sections are ${Object.keys(SECTIONS).join(', ')}.`,
);
moveToClientCore();
for (const name of wanted) {
  const varco = SECTIONS[name].length > 0 ? await startVarco() : undefined;
  console.log(name);
  console.table(await SECTIONS[name](varco));
  await varco?.stop();
}
