// Starts the invoice service, and a Varco in front of it, on a database that is deleted at the end.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const VARCO = beside('../../dist/src/cli/main.js');

const folder = mkdtempSync(join(tmpdir(), 'varco-example-'));
// Nothing is inherited, so that your own VARCO_ variables cannot lead it to a real database.
const env = {
  INVOICES_SECRET: randomUUID(),
  VARCO_DATABASE_URL: `sqlite:${join(folder, 'varco.db')}`,
  VARCO_GATEWAY_FILE: beside('gateway.yaml'),
  VARCO_PORT: '0',
  VARCO_LOG_LEVEL: 'warn',
};

const children = [];
function stop(exitCode) {
  process.exitCode ??= exitCode;
  for (const child of children) if (!child.killed) child.kill();
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(0));
process.on('exit', () => {
  stop();
  rmSync(folder, { recursive: true, force: true });
});

/** Gives the server's address. When one server ends, so does the other. */
function serve(...args) {
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child.on('exit', (code, signal) => stop(signal === 'SIGINT' ? 0 : (code ?? 1))));
  return new Promise((ready) =>
    createInterface(child.stdout).on('line', (line) => {
      const [, url] = /serving at (\S+)\/graphql/.exec(line) ?? [];
      if (url) ready(url);
    }),
  );
}

const varco = (...args) => execFileSync(process.execPath, [VARCO, ...args], { env, encoding: 'utf8' }).trim();

env.INVOICES_URL = `${await serve(beside('service.mjs'))}/graphql`;
const url = await serve(VARCO, 'serve', '--demo');
const [anna, franca] = ['anna.rossi', 'franca.villa'].map((login) => varco('keys', 'create', login));

const curl = (key, query, options = '') =>
  `curl ${options}${url}/services/invoices/graphql -H 'Authorization: Bearer ${key}' -H 'Content-Type: application/json' -d '${JSON.stringify({ query })}'`;

console.log(`The invoice service is at ${env.INVOICES_URL}, and answers only Varco.

Anna Rossi keeps the accounts of Physics, and pays nothing:
  ${curl(anna, '{ invoices { id iban } }')}

Franca Villa pays for the whole university:
  ${curl(franca, '{ invoices { id iban } }')}

Franca follows the approvals, in a terminal of her own:
  ${curl(franca, 'subscription { approved { id amount } }', "-N -H 'Accept: text/event-stream' ")}

Anna approves an invoice of Physics, but not one of Chemistry:
  ${curl(anna, 'mutation { approve(id: 1) { approved } }')}
  ${curl(anna, 'mutation { approve(id: 2) { approved } }')}

Ctrl-C stops both servers.`);
