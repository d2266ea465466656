import { setTimeout as sleep } from 'node:timers/promises';
import { apply, openNode } from '../support/nodes';
import { until } from '../support/processes';
import { databaseOn, faculty, isAllowed, ownMariaDb, QUESTION, setAllowed, statusOf, withMariaDb } from './servers';

const FAULTS = [
  ['stopped', (server) => server.stop('SIGTERM'), (server) => server.start()],
  ['frozen', (server) => server.signal('SIGSTOP'), (server) => server.signal('SIGCONT')],
];
const PAST_THE_LEASE = 25;

withMariaDb('when the database is', () => {
  let server, strict, patient, brief, key;
  beforeAll(async () => {
    server = await ownMariaDb();
    const varco = await faculty(await databaseOn(server));
    const withGrace = (seconds) =>
      varco.gateway({ environment: { VARCO_DATABASE_TIMEOUT_SECONDS: '1', VARCO_DATABASE_GRACE_SECONDS: seconds } });
    [strict, patient, brief] = await Promise.all(['0', '600', '2'].map(withGrace));
    key = varco.key;
    await setAllowed(strict, true);
  });

  it.each(FAULTS)(
    '%s, decisions fail closed or live on grace, and everything recovers unaided',
    async (_, strike, mend) => {
      const gateways = [strict, patient, brief];
      expect(await Promise.all(gateways.map(isAllowed))).toEqual([true, true, true]);
      const logged = strict.stderr.length;
      await strike(server);
      try {
        await sleep(PAST_THE_LEASE);
        for (const reply of await Promise.all([1, 2, 3].map(() => strict.ask.reply(QUESTION))))
          expect(reply).toEqual({
            errors: [{ message: 'The database does not answer.', extensions: { code: 'UNAVAILABLE' } }],
          });
        const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` };
        expect(
          (await fetch(`${strict.url}/access/v1/evaluation`, { method: 'POST', headers, body: '{}' })).status,
        ).toBe(503);
        expect([await statusOf(strict, '/readyz'), await statusOf(strict, '/healthz')]).toEqual([503, 200]);
        expect(await (await fetch(`${strict.url}/metrics`)).text()).toContain('varco_database_up 0');
        expect(strict.stderr.slice(logged).match(/The policy cannot be confirmed/g)).toHaveLength(1);

        expect(await isAllowed(patient)).toBe(true);
        expect(await (await fetch(`${patient.url}/readyz`)).json()).toEqual({ status: 'grace' });
        expect(await patient.ask.error('mutation { userBlock(login: "clerk") { changed } }')).toMatchObject({
          code: 'UNAVAILABLE',
        });
        await until(async () => expect(await brief.ask.error(QUESTION)).toMatchObject({ code: 'UNAVAILABLE' }));
      } finally {
        await mend(server);
      }
      for (const { url } of gateways)
        await until(async () => expect(await (await fetch(`${url}/readyz`)).json()).toEqual({ status: 'ready' }));
      await setAllowed(brief, false);
      expect(await Promise.all(gateways.map(isAllowed))).toEqual([false, false, false]);
      await setAllowed(patient, true);
    },
  );
});

it('a node that loses its database right after its own write gets no grace', async () => {
  let [isArmed, isCutOff] = [false, false];
  const varco = await openNode({
    policy: 'users: [ada]',
    environment: { VARCO_DATABASE_GRACE_SECONDS: '600' },
    logTo: { write: () => undefined },
    onStatement: (sql) => {
      if (isCutOff) throw new Error('Cut off');
      isCutOff = isArmed && sql === 'COMMIT';
    },
  });
  isArmed = true;
  await apply(varco, 'users: [{ login: ada, blocked: true }]');
  await expect(varco.replica.current()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
});
