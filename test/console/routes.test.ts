import { serve } from '../support/gateway';

let url;
beforeAll(async () => ({ url } = await serve()));

it.each(['/', '/console/users?key=ada'])(
  '%s is the page, under a strict policy with a nonce of its own',
  async (path) => {
    const [first, second] = [await fetch(url + path), await fetch(url + path)];
    const policy = first.headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(policy).not.toMatch(/unsafe|https?:|\*/);
    expect(await first.text()).toContain(`nonce="${/'nonce-(.+?)'/.exec(policy)[1]}"`);
    expect(second.headers.get('content-security-policy')).not.toBe(policy);
    expect(first.headers.get('cache-control')).toBe('no-store');
  },
);

it('lets an asset be cached for good', async () => {
  const [script] = /\/console\/assets\/[^"]+\.js/.exec(await (await fetch(url)).text());
  const { headers } = await fetch(url + script, { method: 'HEAD' });
  expect(headers.get('cache-control')).toContain('immutable');
  expect(headers.get('content-type')).toContain('text/javascript');
});

it.each(['/api/users', '/console/assets/gone.js', '/console/assets/..%2F..%2Fsrc%2Fvarco.js'])(
  '%s is a JSON 404',
  async (path) => {
    const response = await fetch(url + path);
    expect(response.status).toBe(404);
    expect((await response.json()).errors[0].extensions.code).toBe('NOT_FOUND');
  },
);
