import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import { findBinary, freePort, until } from './processes';

/** A private server on a free loopback port, or undefined if MariaDB is not installed. */
export async function startMariaDb(folder, options = [], firstOptions = []) {
  const [install, binary] = [findBinary('mariadb-install-db'), findBinary('mariadbd')];
  if (!install || !binary) return undefined;
  const common = ['--no-defaults', `--datadir=${join(folder, 'mariadb')}`, `--user=${userInfo().username}`];
  if (!existsSync(join(folder, 'mariadb')))
    execFileSync(install, [...common, '--skip-test-db', '--auth-root-authentication-method=normal'], {
      stdio: 'ignore',
    });
  const port = await freePort();
  const place = [`--socket=${join(folder, 'mariadb.sock')}`, `--log-error=${join(folder, 'mariadb.log')}`];
  const network = ['--bind-address=127.0.0.1', `--port=${port}`, '--max-connections=500'];
  let child, exited;
  const server = {
    url: `mysql://root@127.0.0.1:${port}`,
    folder,
    async start(extra = []) {
      child = spawn(binary, [...common, ...place, ...network, ...options, ...extra], { stdio: 'ignore' });
      exited = once(child, 'exit');
      await until(async () => child.exitCode ?? (await createConnection(server.url)).end());
      if (child.exitCode !== null) throw new Error(readFileSync(join(folder, 'mariadb.log'), 'utf8').slice(-3000));
    },
    signal: (name) => child.kill(name),
    async stop(signal = 'SIGKILL') {
      child.kill(signal);
      await exited;
    },
  };
  await server.start(firstOptions);
  return server;
}
