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

  const minutes = [];
  while (isRunning && minutes.length < MINUTES) {
    const readings = [];
    for (; readings.length < 120; await sleep(500)) {
      const metrics = await (await fetch(`${node.url}/metrics`)).text();
      readings.push(
        ['nodejs_heap_size_used_bytes', 'process_resident_memory_bytes'].map(
          (name) => Number(new RegExp(`^${name} (\\d+)`, 'm').exec(metrics)[1]) / 2 ** 20,
        ),
      );
    }
    minutes.push({
      // What stays after a collection.
      heap: Math.round(Math.min(...readings.map(([heap]) => heap))),
      // The peak, since V8 gives pages back only now and then.
      resident: Math.round(Math.max(...readings.map(([, resident]) => resident))),
    });
  }
  isRunning = false;
  await running;
  console.log('Megabytes, by minute:', minutes);
  // The first two minutes fill the caches.
  expect(minutes.at(-1).heap).toBeLessThan(1.15 * minutes[2].heap);
  expect(minutes.at(-1).resident).toBeLessThan(1.15 * minutes[2].resident);
});
