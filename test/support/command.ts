import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bin } from '../../package.json';
import { newDatabase, newFolder } from './databases';
import { closeAtEnd } from './nodes';

export const PROJECT = resolve(__dirname, '../..');
const MAIN = join(PROJECT, bin.varco);

/** The built command, in a folder and on a database of its own. */
export async function commandLine({ dialect, url, environment } = {}) {
  const cwd = newFolder();
  const databaseUrl = url ?? (await newDatabase(dialect));
  const env = { PATH: process.env.PATH, VARCO_DATABASE_URL: databaseUrl, VARCO_PORT: '0', ...environment };

  const run = (...args) =>
    new Promise((done) =>
      execFile(process.execPath, [MAIN, ...args], { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
        done({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );

  function file(name, content) {
    writeFileSync(join(cwd, name), content);
    return name;
  }

  async function serve(...args) {
    const child = spawn(process.execPath, [MAIN, 'serve', ...args], { cwd, env });
    const exited = once(child, 'close');
    const server = {
      stdout: '',
      stderr: '',
      url: '',
      pid: child.pid,
      signal: (name) => child.kill(name),
      stop: async (signal = 'SIGTERM') => (child.kill(signal), (await exited)[0]),
    };
    closeAtEnd(server.stop);
    child.stderr.on('data', (text) => (server.stderr += text));
    server.url = await new Promise((ready, fail) => {
      child.stdout.on('data', (text) => {
        const address = /serving at (\S+)\/graphql\n/.exec((server.stdout += text));
        if (address) ready(address[1]);
      });
      exited.then(() => fail(new Error(server.stderr)));
    });
    return server;
  }

  return { run, file, serve, cwd, databaseUrl };
}
