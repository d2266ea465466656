import cluster from 'node:cluster';
import { InvalidArgumentError, type Command } from 'commander';
import { loadGatewayFile } from '../api/gateway/file/read';
import { isFullAdministrator } from '../core/engine/administrators';
import { readConfig } from '../runtime/config';
import { createLog } from '../runtime/log';
import type { Varco } from '../varco';
import { adminKeyWarning } from './admin-key';
import { prepareFirstStart } from './first-start';
import { untilAskedToStop } from './signals';
import { packageFile, print, tell, withVarco } from './terminal';
import { metricsOfAllWorkers, startWorkers, tellPrimary } from './workers';

const DEMO_USER = 'anna.rossi';
const DEMO_QUERY = `{ check(user: "${DEMO_USER}", role: "invoice.approve", context: { orgUnit: "PHYS", fiscalYear: 2026 }) { allowed explanation { text } } }`;
const PLAIN_QUERY = '{ effectivePermissions { roles } }';

const NO_ADMINISTRATOR = `This database has users, but no full administrator. To make one:
  echo 'users: [{ login: admin, profiles: [varco.admin] }]' | npx varco apply -
  npx varco users reset-password admin`;

const curlLine = (url: string, key: string, query: string) =>
  `curl ${url}/graphql -H "Authorization: Bearer ${key}" -H 'Content-Type: application/json' -d '${JSON.stringify({ query })}'`;

const MOST_WORKERS = 256;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the gateway; a database without users gets an administrator, shown once')
    .option('--demo', 'also load the example university, into an empty database only')
    .option('--workers <count>', 'processes that share the port, each with its own copy of the policy', workerCount, 1)
    .action(({ demo = false, workers }: { demo?: boolean; workers: number }) => {
      if (cluster.isWorker) return serveAsWorker();
      return workers > 1 ? serveThroughWorkers(workers, demo) : serveAlone(demo);
    });
}

function workerCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from 1 to ${MOST_WORKERS}.`);
}

const serveAlone = (demo: boolean) => withVarco(async (varco) => serve(varco, await prepare(varco, demo)), 'create');

async function serveThroughWorkers(count: number, demo: boolean): Promise<void> {
  const announce = await withVarco(async (varco) => {
    const prepared = await prepare(varco, demo);
    // So that its faults are told once, and not by every worker.
    await loadGatewayFile(varco);
    return prepared;
  }, 'create');
  const stopped = untilAskedToStop();
  const workers = await startWorkers(count, createLog(readConfig(process.env)));
  announce(workers.url);
  await stopped;
  await workers.close();
}

async function serveAsWorker(): Promise<void> {
  try {
    await withVarco((varco) =>
      serve(varco, (url) => tellPrimary({ type: 'serving', url }), metricsOfAllWorkers(varco.metrics.registry)),
    );
  } finally {
    cluster.worker?.disconnect();
  }
}

async function serve(varco: Varco, announce: (url: string) => void, scrape?: () => Promise<string>): Promise<void> {
  // Loaded here, since the other commands would wait for GraphQL's modules in vain.
  const { startGateway } = await import('../api/http/gateway.js');
  const stopped = untilAskedToStop();
  const gateway = await startGateway(varco, scrape);
  varco.startChores();
  announce(gateway.url);
  await stopped;
  await gateway.close();
}

/** Does the first start, ahead of listening, which may fail. Gives what to say once the gateway serves. */
async function prepare(varco: Varco, demo: boolean): Promise<(url: string) => void> {
  const first = await prepareFirstStart(varco, demo ? packageFile('examples/university.yaml') : undefined);
  if (demo && !first?.loadedExample) tell('The database is not empty, so the example was not loaded into it.');
  if (first)
    print(
      `Created the administrator. This is shown only once.\n  Login:    ${first.login}\n  Password: ${first.password}\n  API key:  ${first.apiKey ?? '(the one that you set in VARCO_ADMIN_KEY)'}\n`,
    );
  const { snapshot } = await varco.replica.current();
  const time = varco.clock();
  if (!snapshot.users.all().some((user) => isFullAdministrator(snapshot, user, time))) tell(NO_ADMINISTRATOR);
  const warning = await adminKeyWarning(varco);
  if (warning) tell(warning);
  const chosenKey = process.env.VARCO_ADMIN_KEY ? '$VARCO_ADMIN_KEY' : '$(cat $VARCO_ADMIN_KEY_FILE)';
  const key = first
    ? (first.apiKey ?? chosenKey)
    : demo && snapshot.user('admin')
      ? '$(npx varco keys create admin)'
      : undefined;
  return announcer(key, demo && snapshot.user(DEMO_USER) ? DEMO_QUERY : PLAIN_QUERY);
}

const announcer = (key: string | undefined, query: string) => (url: string) => {
  if (key) print(`Try it:\n  ${curlLine(url, key, query)}\n`);
  print(`The console is at ${url}/`);
  print(`Varco is serving at ${url}/graphql`);
};
