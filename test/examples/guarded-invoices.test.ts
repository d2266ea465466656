import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PROJECT } from '../support/command';
import { newFolder } from '../support/databases';
import { closeAtEnd } from '../support/nodes';
import { until } from '../support/processes';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const section = /^## In front of your service\n[^]+?(?=^## )/m.exec(read('README.md'))[0];
const blockOf = (language) => new RegExp(`\`\`\`${language}\n([^]+?)\`\`\``).exec(section)[1];

/** Runs a line as a terminal does, where Ctrl-C reaches every process of it. */
function terminal(line, environment = {}) {
  const child = spawn(line, { shell: true, detached: true, cwd: PROJECT, env: { ...process.env, ...environment } });
  let isOver = false;
  const closed = once(child, 'close').then(() => (isOver = true));
  const screen = { stdout: '', stderr: '', interrupt: () => (isOver || process.kill(-child.pid, 'SIGINT'), closed) };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (screen[name] += text));
  closeAtEnd(screen.interrupt);
  return screen;
}

const answerTo = async (line) => JSON.parse((await promisify(exec)(line)).stdout);

let folder, example, lines, serviceUrl;
beforeAll(async () => {
  folder = newFolder();
  const ownDatabase = `sqlite:${join(folder, 'mine.db')}`;
  example = terminal(blockOf('sh').split('#')[0], { TMPDIR: folder, VARCO_DATABASE_URL: ownDatabase });
  await until(() => expect(example.stdout + example.stderr).toContain('Ctrl-C stops'));
  const [asAnna, asFranca, follow, approveOwn, approveOther] = example.stdout.match(/curl .*/g);
  lines = { asAnna, asFranca, follow, approveOwn, approveOther };
  serviceUrl = /service is at (\S+),/.exec(example.stdout)[1];
});

it('gives two users the answers that the README shows, to the query that it names', async () => {
  const query = /"query":"(.*)"/.exec(lines.asAnna)[1];
  expect(lines.asFranca).toContain(query);
  expect(section).toContain(`\`${query}\``);
  const shown = blockOf('jsonc')
    .split(/^\/\/ .*\n/m)
    .slice(1);
  const [anna, franca] = [await answerTo(lines.asAnna), await answerTo(lines.asFranca)];
  expect(anna.data).not.toEqual(franca.data);
  expect(shown).toHaveLength(2);
  expect(anna).toMatchObject(JSON.parse(shown[0]));
  expect(franca).toEqual(JSON.parse(shown[1]));
});

it("has the README's YAML in its gateway file", () => {
  const linesOf = (text) => text.split('\n').map((line) => line.replace(/ #.*/, '').trim());
  expect(linesOf(read('examples/guarded-invoices/gateway.yaml'))).toEqual(
    expect.arrayContaining(linesOf(blockOf('yaml'))),
  );
});

it('lets Anna approve only in Physics, and tells Franca of it', async () => {
  const following = terminal(lines.follow);
  await until(async () => {
    expect(await answerTo(lines.approveOther)).toMatchObject({
      data: { approve: null },
      errors: [{ extensions: { code: 'FORBIDDEN' } }],
    });
    expect(await answerTo(lines.approveOwn)).toEqual({ data: { approve: { approved: true } } });
    expect(following.stdout).toContain('{"data":{"approved":{"id":"1","amount":1200}}}');
  }, 20);
  expect(following.stdout).not.toContain('"id":"2"');
});

it('has a service that refuses whoever goes around Varco', async () => {
  for (const headers of [{}, { 'x-gateway-secret': 'guess' }]) {
    const response = await fetch(serviceUrl, { method: 'POST', headers, body: '{"query":"{ version }"}' });
    expect(response.status).toBe(403);
  }
});

it('stops both servers on Ctrl-C, and leaves no database', async () => {
  const databases = () => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.db'));
  expect(databases()).toEqual([expect.stringMatching(/varco\.db$/)]);
  await example.interrupt();
  for (const url of [serviceUrl, /http\S+/.exec(lines.asAnna)[0]]) await expect(fetch(url)).rejects.toThrow();
  expect(databases()).toEqual([]);
  expect(example.stderr).not.toMatch(/error|warn/i);
});
