import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '../../src/client';
import { newDatabase } from '../support/databases';
import { clientOf } from '../support/gateway';
import { faculty, isAllowed, setAllowed } from './servers';

const MINUTES = 5;

it(`${MINUTES} minutes of mixed load end with flat memory`, async () => {
  const { gateway, key } = await faculty(await newDatabase('MariaDB'));
  const [node, other] = await Promise.all([gateway(), gateway()]);
  const client = createClient({ url: node.url, token: key });
  let step = 0;
  const loads = [
    () => isAllowed(node),
    () =>
      Promise.all(
        Array.from({ length: 50 }, () => client.forUser(randomUUID()).can('invoice.read', { fiscalYear: step++ })),
      ),
    () => client.forUser('clerk').permissions(),
    () => node.ask(`{ a${step++}: whoCan(role: "supplier.read") { nodes { login groups { totalCount } } } }`),
    async () => (await setAllowed(node, true), setAllowed(other, false)),
    () =>
      node.ask(
        `mutation { rightsSet(rights: [{ holder: { type: USER, key: "clerk" }, role: "invoice.read", rule: "fiscalYear = ${step++ % 5000}" }]) { impact { users } } }`,
      ),
    () => clientOf(node.url, `varco_key_${randomUUID()}`).reply('{ revision }'),
    async () => {
      const watch = client.watchPermissions();
      await watch.next();
      await watch.return();
    },
  ];
  let isRunning = true;
  const running = Promise.all(
    loads.map(async (load) => {
      while (isRunning) await load();
    }),
  );
  // Handled below. Until then a failure must not end the process.
  running.catch(() => (isRunning = false));

  /** The least of a minute's readings is what stays after a collection. */
  const floors = [];
  while (isRunning && floors.length < MINUTES) {
    const readings = [];
    for (; readings.length < 120; await sleep(500)) {
      const metrics = await (await fetch(`${node.url}/metrics`)).text();
      readings.push(
        ['nodejs_heap_size_used_bytes', 'process_resident_memory_bytes'].map(
          (name) => Number(new RegExp(`^${name} (\\d+)`, 'm').exec(metrics)[1]) / 2 ** 20,
        ),
      );
    }
    floors.push([0, 1].map((at) => Math.round(Math.min(...readings.map((reading) => reading[at])))));
  }
  isRunning = false;
  await running;
  console.log(`Heap and resident MB, by minute: ${floors.map((pair) => pair.join('/')).join(', ')}`);
  // The first two minutes fill the caches.
  for (const at of [0, 1]) expect(floors.at(-1)[at]).toBeLessThan(1.15 * floors[2][at]);
});
