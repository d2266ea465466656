import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from '../../support/command';
import { newFolder } from '../../support/databases';
import { closeAtEnd } from '../../support/nodes';
import { findBinary, freePort, until } from '../../support/processes';
import { send } from './routes-asking';

const MANUAL = readFileSync(join(PROJECT, 'docs/forward-auth.md'), 'utf8');

/** The first block of code under a heading of the manual. */
export const blockUnder = (heading) =>
  new RegExp(`^#+ ${heading}.*\n[^]*?^\`{3}\\w+\n([^]*?)^\`{3}`, 'm').exec(MANUAL)[1];

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);

/** What stands around the manual's block: one process that keeps to its folder and to loopback, and calls nobody. */
const SETUPS = {
  nginx: (block, port, folder) => ({
    file: `daemon off; master_process off; pid pid; events {}
      http { access_log off; ${TEMPORARY.join(' ')} ${block.replace('8080', `127.0.0.1:${port}`)} }`,
    args: ['-p', folder, '-e', 'stderr', '-c', 'config.yaml'],
  }),
  Caddy: (block, port) => ({
    file: `{\nadmin off\nauto_https off\n}\n${block.replace(':8080 {', `:${port} {\nbind 127.0.0.1`)}`,
    args: ['run', '--adapter', 'caddyfile', '--config', 'config.yaml'],
  }),
  Traefik: (block, port) => ({
    file: block,
    args: [
      `--entryPoints.web.address=127.0.0.1:${port}`,
      '--providers.file.filename=config.yaml',
      '--global.checkNewVersion=false',
      '--global.sendAnonymousUsage=false',
    ],
  }),
};

/** A real proxy on the manual's configuration, in which only addresses change. Gives its URL. */
export async function startProxy(name, varcoUrl, serviceUrl) {
  const [folder, port] = [newFolder(), await freePort()];
  const { file, args } = SETUPS[name](blockUnder(name), port, folder);
  const hosts = { 4000: new URL(varcoUrl).host, 5000: new URL(serviceUrl).host };
  writeFileSync(
    join(folder, 'config.yaml'),
    file.replace(/127\.0\.0\.1:(4000|5000)\b/g, (_, written) => hosts[written]),
  );
  const child = spawn(findBinary(name.toLowerCase()), args, { cwd: folder, env: { HOME: folder } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'exit');
  closeAtEnd(() => (child.kill('SIGKILL'), exited));
  const url = `http://127.0.0.1:${port}`;
  await until(async () => expect((await send(url, { path: '/profile' })).status).toBe(401), 20).catch((cause) => {
    throw new Error(`${name} does not serve: ${output}`, { cause });
  });
  return url;
}
