import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { EventStreams } from '../../src/api/http/event-streams';
import { PASSWORD, run } from '../auth/campus';
import { editorOf, user } from '../support/changes';
import { PROJECT } from '../support/command';
import { clientOf, keyFor, serve } from '../support/gateway';
import { apply, closeAtEnd } from '../support/nodes';
import { findBinary, freePort, until } from '../support/processes';

// The built client in Chromium, over HTTP/1.1. The pages have a name that is no secure context, and so no Web Locks.

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const bundled = async (source) =>
  (await build({ ...source, absWorkingDir: PROJECT, bundle: true, write: false, format: 'esm' })).outputFiles[0].text;

/** Notes the answers of every render, behind `memo`, for a role, an unknown role and a bad context. */
const PROBE = `
  import { createElement as h, memo, StrictMode } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { createClient } from 'varco/client';
  import { useCan, VarcoProvider } from 'varco/client/react';
  const root = createRoot(document.querySelector('main'));
  const Probe = memo(() => {
    const answers = [useCan('supplier.read'), useCan('no.such'), useCan('supplier.read', { fiscalYear: 'last' })];
    renders.push(answers.join());
    return String(answers[0]);
  });
  Object.assign(window, { createClient, renders: [], show(props) {
    renders.length = 0;
    flushSync(() => root.render(h(StrictMode, null, h(VarcoProvider, props, h(Probe)))));
    return document.body.innerText;
  } });`;

(findBinary('chromium') ? describe : describe.skip)('in a browser', () => {
  let gateway, root, browser, origin;
  const served = jest.spyOn(EventStreams.prototype, 'serve');
  const streams = () => served.mock.calls.map(([, , reply]) => reply.raw).filter(({ closed }) => !closed);
  const denial = (login, role) => ({ users: [{ login, denials: [{ role }] }] });
  const faults = [];

  beforeAll(async () => {
    const port = await freePort();
    origin = `http://pages.test:${port}`;
    gateway = await serve({ policy: read('examples/university.yaml'), environment: { VARCO_CORS_ORIGINS: origin } });
    await apply(gateway.varco, { users: [{ login: 'root', profiles: ['varco.admin'] }, { login: 'nobody' }] });
    root = editorOf(gateway.as('root'));
    const files = {
      '/example': read('examples/react-page/index.html'),
      '/main.jsx': await bundled({ entryPoints: ['examples/react-page/main.jsx'] }),
      '/probe.js': await bundled({ stdin: { contents: PROBE, resolveDir: PROJECT } }),
      '/client.js': read('dist/client/index.mjs'),
    };
    const pages = createServer(({ url }, response) =>
      response
        .setHeader('content-type', url.includes('.') ? 'text/javascript' : 'text/html')
        .end(files[url] ?? '<main>'),
    ).listen(port, '127.0.0.1');
    closeAtEnd(() => pages.close());
    const args = ['--host-resolver-rules=MAP pages.test 127.0.0.1', '--no-proxy-server'];
    browser = await chromium.launch({ executablePath: findBinary('chromium'), args });
    closeAtEnd(() => browser.close());
  });

  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    await until(() => expect(streams()).toHaveLength(0));
    expect(faults.splice(0)).toEqual([]);
  });

  async function open(context, path = '/') {
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(origin + path);
    return page;
  }

  /** `held` is what the tab knows, and undefined while that is not confirmed. */
  async function watchingTab(context, token) {
    const page = await open(context);
    await page.evaluate(`import('/client.js').then(({ createClient }) => {
      window.varco = createClient({ url: '${gateway.url}', token: '${token}' });
      (async () => {
        for await (const each of varco.watchPermissions({ onInterruption: () => (window.held = undefined) })) window.held = each;
      })().catch(({ code }) => (window.ended = code));
    })`);
    return page;
  }
  const inEach = (tabs, script) => Promise.all(tabs.map((tab) => tab.evaluate(script)));
  const allSay = (tabs, script, value) =>
    until(async () => expect(await inEach(tabs, script)).toEqual(tabs.map(() => value)));
  const CAN_PAY = "window.held?.can('payslip.read')";
  const grant = (login) => root.accept('rightsSet', { rights: [{ holder: user(login), role: 'payslip.read' }] });

  async function sessionOf(login) {
    const { oneTimePassword } = await run(gateway.as('root'), 'passwordReset', { login }, 'oneTimePassword');
    const { token } = await run(gateway.anonymous, 'login', { login, password: oneTimePassword }, 'token');
    const change = { currentPassword: oneTimePassword, newPassword: PASSWORD };
    return (await run(clientOf(gateway.url, token), 'passwordChange', change, 'token')).token;
  }

  it('eight tabs share one stream, through a leader that closes, one that hangs, and the end of their user', async () => {
    await apply(gateway.varco, { users: [{ login: 'tabs' }] });
    const [context, token] = [await browser.newContext(), await keyFor(gateway.varco, 'tabs')];
    const tabs = [];
    const leaders = [];
    context.on('request', (request) => /subscription/.test(request.postData()) && leaders.push(request.frame().page()));
    for (let count = 0; count < 8; count++) tabs.push(await watchingTab(context, token));
    await allSay(tabs, CAN_PAY, false);
    expect(await inEach(tabs, "varco.can('payslip.read')")).toEqual(tabs.map(() => false));
    const takeLeader = async () => {
      await until(() => expect([streams().length, tabs.includes(leaders.at(-1))]).toEqual([1, true]));
      return tabs.splice(tabs.indexOf(leaders.at(-1)), 1)[0];
    };

    await (await takeLeader()).close();
    await grant('tabs');
    await allSay(tabs, CAN_PAY, true);

    const hanging = await takeLeader();
    const debug = await context.newCDPSession(hanging);
    await debug.send('Debugger.enable');
    await debug.send('Debugger.pause');
    await apply(gateway.varco, denial('tabs', 'payslip.read'));
    await allSay(tabs, CAN_PAY, false);
    await debug.send('Debugger.disable');
    tabs.push(hanging);
    await allSay(tabs, CAN_PAY, false);
    await until(() => expect(streams()).toHaveLength(1));

    await root.accept('userBlock', { login: 'tabs' });
    await allSay(tabs, 'window.ended', 'UNAUTHENTICATED');
  });

  it('eight tabs with eight credentials keep apart, and leave connections for questions', async () => {
    const logins = Array.from({ length: 8 }, (_, index) => `tab${index}`);
    await apply(gateway.varco, { users: logins.map((login) => ({ login })) });
    const context = await browser.newContext();
    const tabs = [];
    for (const login of logins) tabs.push(await watchingTab(context, await keyFor(gateway.varco, login)));
    await allSay(tabs, CAN_PAY, false);
    await until(() => expect(streams()).toHaveLength(3));
    for (const login of ['tab0', 'tab7']) await grant(login);
    const expected = [true, false, false, false, false, false, false, true];
    await until(async () => expect(await inEach(tabs, CAN_PAY)).toEqual(expected));
    expect(await inEach(tabs, "varco.can('payslip.read')")).toEqual(expected);
  });

  it('tabs that have a cookie share a stream only while it is of one user', async () => {
    const context = await browser.newContext();
    await context.route(`${gateway.url}/page`, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await context.route(`${gateway.url}/client.js`, (route) =>
      route.fulfill({ path: join(PROJECT, 'dist/client/index.mjs') }),
    );
    const tabs = [];
    const sessions = { 'anna.rossi': await sessionOf('anna.rossi'), nobody: await sessionOf('nobody') };
    for (const login of ['anna.rossi', 'anna.rossi', 'nobody']) {
      await context.addCookies([{ url: gateway.url, name: 'varco_session', value: sessions[login] }]);
      const page = await context.newPage();
      await page.goto(`${gateway.url}/page`);
      await page.evaluate(`import('/client.js').then(async ({ createClient }) => {
        window.held = (await createClient({ url: location.origin }).watchPermissions().next()).value;
      })`);
      await until(() => expect(streams()).toHaveLength(login === 'nobody' ? 2 : 1));
      tabs.push(page);
    }
    expect(await inEach(tabs, "held.can('supplier.read')")).toEqual([true, true, false]);
  });

  it("the hooks never give the last user's answer, nor one that is not confirmed", async () => {
    const logins = ['anna.rossi', 'nobody', 'accounting-app'];
    const [anna, nobody, service] = await Promise.all(logins.map((login) => keyFor(gateway.varco, login)));
    const context = await browser.newContext();
    const page = await open(context);
    await page.evaluate(`import('/probe.js').then(() => {
      window.as = (token) => createClient({ url: '${gateway.url}', token });
      Object.assign(window, { service: as('${service}'), switching: as(() => window.token) });
    })`);
    const shows = (text) => allSay([page], 'document.body.innerText', text);
    for (const [before, after] of [
      [`show({ client: as('${anna}') })`, `show({ client: as('${nobody}') })`],
      ["show({ client: service, user: 'anna.rossi' })", "show({ client: service, user: 'nobody' })"],
      [`show({ client: (window.own = as('${anna}')) })`, 'show({ client: own, user: undefined })'],
      [`token = '${anna}'; show({ client: switching })`, `token = '${nobody}'; show({ client: switching })`],
    ]) {
      expect(await page.evaluate(before)).toBe('false');
      await shows('true');
      expect(await page.evaluate('renders.at(-1)')).toBe('true,false,false');
      expect(await page.evaluate(after)).toBe('false');
      expect(await page.evaluate('[...new Set(renders)]')).toEqual(['false,false,false']);
    }

    await page.evaluate(`token = '${anna}'`);
    await shows('true');
    await until(() => expect(streams()).toHaveLength(1));
    await context.setOffline(true);
    streams()[0].destroy();
    await shows('false');
    await context.setOffline(false);
    await shows('true');
  });

  it('the React example loses its button when the right is revoked', async () => {
    const page = await open(await browser.newContext(), '/example');
    await page.getByLabel('Gateway').fill(gateway.url);
    await page.getByLabel('Token').fill(await keyFor(gateway.varco, 'anna.rossi'));
    await page.getByRole('button', { name: 'Connect' }).click();
    await page.getByRole('button', { name: 'Approve' }).waitFor();
    await apply(gateway.varco, denial('anna.rossi', 'invoice.approve'));
    await page.getByText('You cannot approve this invoice.').waitFor();
    expect(await page.locator('button, [role=alert]').count()).toBe(0);
  });
});
