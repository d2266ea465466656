import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const MAIN = fileURLToPath(new URL('../dist/src/cli/main.js', import.meta.url));

export const folder = mkdtempSync(join(tmpdir(), 'varco-bench-'));
const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
});

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const PEAK_FILE = join(folder, 'peak-kilobytes');
const REPORT_MEMORY = file(
  'report-memory.mjs',
  `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync(${JSON.stringify(PEAK_FILE)}, String(process.resourceUsage().maxRSS)));`,
);

export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { seconds: (performance.now() - start) / 1000, result };
}

/** Starts a process that ends with the benchmark, and waits until it prints something that matches `ready`. */
export async function start([command, ...args], ready, env = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'inherit'] });
  children.add(child);
  const exited = once(child, 'exit');
  let output = '';
  const match = await new Promise((done, fail) => {
    child.stdout.on('data', (text) => ready.test((output += text)) && done(ready.exec(output)));
    exited.then(() => fail(new Error(`${command} ended before it was ready.`)), fail);
  });
  return { pid: child.pid, match, stop: () => (child.kill(), exited) };
}

/** The real command on one database. */
export function varcoOn(name, environment = {}) {
  const env = {
    VARCO_DATABASE_URL: `sqlite:${join(folder, name)}`,
    VARCO_PORT: '0',
    VARCO_LOG_LEVEL: 'warn',
    ...environment,
  };
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
  const run = async (...args) =>
    (await promisify(execFile)(process.execPath, ['--import', REPORT_MEMORY, MAIN, ...args], options)).stdout.trim();
  async function serve(prefix = []) {
    const { match, ...server } = await start(
      [...prefix, process.execPath, MAIN, 'serve'],
      /serving at (\S+)\/graphql/,
      env,
    );
    return { url: match[1], ...server };
  }
  return { run, serve, peakMegabytes: () => Math.round(Number(readFileSync(PEAK_FILE, 'utf8')) / 1024) };
}

export const clientOf = (url, key) => async (query, variables) => {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${key}` },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
};
