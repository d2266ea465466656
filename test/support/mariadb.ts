import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import { findBinary, freePort, until } from './processes';

/** A private server on a free loopback port, or undefined if MariaDB is not installed. */
export async function startMariaDb(folder) {
  const [install, server] = [findBinary('mariadb-install-db'), findBinary('mariadbd')];
  if (!install || !server) return undefined;
  const common = ['--no-defaults', `--datadir=${join(folder, 'mariadb')}`, `--user=${userInfo().username}`];
  execFileSync(install, [...common, '--skip-test-db', '--auth-root-authentication-method=normal'], { stdio: 'ignore' });
  const port = await freePort();
  const options = [
    `--socket=${join(folder, 'mariadb.sock')}`,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    '--max-connections=500',
    '--innodb-flush-log-at-trx-commit=2',
  ];
  const child = spawn(server, [...common, ...options], { stdio: 'ignore' });
  const url = `mysql://root@127.0.0.1:${port}`;
  await until(async () => (await createConnection(url)).end());
  return {
    url,
    async stop() {
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
