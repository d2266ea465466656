import type { Command } from 'commander';
import { prepareFirstStart } from '../auth/first-start';
import { packageFile, print, tell, withVarco } from './terminal';

const DEMO_USER = 'anna.rossi';
const DEMO_QUERY = `{ check(user: "${DEMO_USER}", role: "invoice.approve", context: { orgUnit: "PHYS", fiscalYear: 2026 }) { allowed explanation { text } } }`;
const PLAIN_QUERY = '{ effectivePermissions { roles } }';

const curlLine = (url: string, key: string, query: string) =>
  `curl ${url}/graphql -H "Authorization: Bearer ${key}" -H 'Content-Type: application/json' -d '${JSON.stringify({ query })}'`;

const untilAskedToStop = () =>
  new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  });

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the gateway; a database without users gets an administrator, shown once')
    .option('--demo', 'also load the example university, into an empty database only')
    .action(({ demo }: { demo?: boolean }) =>
      withVarco(async (varco) => {
        // Loaded here, since the other commands would wait for GraphQL's modules in vain.
        const { startGateway } = await import('../http/gateway.js');
        const first = await prepareFirstStart(varco, demo ? packageFile('examples/university.yaml') : undefined);
        if (demo && !first?.loadedExample) tell('The database is not empty, so the example was not loaded into it.');
        // Before listening, which may fail.
        if (first)
          print(
            `Created the administrator. This is shown only once.\n  Login:    ${first.login}\n  Password: ${first.password}\n  API key:  ${first.apiKey}\n`,
          );

        const stopped = untilAskedToStop();
        const gateway = await startGateway(varco);
        varco.startChores();
        const { snapshot } = await varco.replica.current();
        const key = first?.apiKey ?? (demo && snapshot.user('admin') ? '$(npx varco keys create admin)' : undefined);
        if (key)
          print(
            `Try it:\n  ${curlLine(gateway.url, key, demo && snapshot.user(DEMO_USER) ? DEMO_QUERY : PLAIN_QUERY)}\n`,
          );
        print(`Varco is serving at ${gateway.url}/graphql`);
        await stopped;
        await gateway.close();
      }),
    );
}
