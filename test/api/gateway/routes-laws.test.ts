import fc from 'fast-check';
import { demandOf } from '../../../src/api/gateway/routes/demand';
import { Pattern } from '../../../src/api/gateway/routes/pattern';
import { questionIn } from '../../../src/api/gateway/routes/question';
import { hides } from '../../../src/api/gateway/routes/route';
import { runs, Tally } from '../../core/engine/laws';

const words = (common, rare) =>
  fc.oneof({ arbitrary: fc.constantFrom(...common), weight: 6 }, fc.constantFrom(...rare));
const ODD = [
  '%61',
  '%2561',
  '%41',
  'ab',
  '%20',
  '',
  '.',
  '..',
  '%2e',
  '.%252E',
  'a%2fb',
  'a%252Fb',
  'a;',
  '%5c',
  '%00',
  '%',
];

const paths = fc
  .tuple(fc.array(words(['a', 'b', 'A'], ODD), { maxLength: 3 }), words([''], ['/']))
  .map(([segments, end]) => `/${segments.join('/')}${end}`);

const routes = fc.record({
  path: fc
    .tuple(fc.array(words(['a', 'b', ':'], ['A']), { maxLength: 3 }), fc.constantFrom('', '/', '/*'))
    .map(
      ([steps, end]) => steps.map((step, index) => (step === ':' ? `/:p${index}` : `/${step}`)).join('') + end || '/',
    ),
  method: words([undefined], ['GET', 'PUT']),
  host: words([undefined], ['x', 'y']),
});

const requests = fc.record({
  path: paths,
  method: fc.constantFrom('GET', 'HEAD', 'PUT'),
  host: words(['x', 'y'], [undefined]),
});

const decodeOnce = (text) => text.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
const expressionOf = (path, flags?) =>
  new RegExp(`^${path.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace('/*', '(?:/.*)?')}$`, flags);
const trimmed = (path) => path.replace(/\/$/, '');

/** The manual, with regular expressions on whole paths. */
function model(written, { path, method, host }) {
  const [once, twice] = [decodeOnce(path), decodeOnce(decodeOnce(path))];
  const hidesSlash = twice.split('/').length !== path.split('/').length;
  if (hidesSlash || twice.includes('\0') || /\/\/|[\\;#]|\/\.\.?(\/|$)/.test(twice) || /%(?![\da-f]{2})/i.test(path))
    return 'doubtful';
  for (const [index, route] of written.entries()) {
    if (route.method && route.method !== method.replace('HEAD', 'GET')) continue;
    if (route.host && host && route.host !== host) continue;
    const match = expressionOf(route.path).exec(once);
    if (match) return route.host && !host ? 'hostless' : { index, values: { ...match.groups } };
    if (expressionOf(trimmed(route.path), 'i').test(trimmed(twice))) return 'near';
  }
  return 'none';
}

/** Its role is its index, and each parameter goes to a dimension of that name. */
function routeOf({ path, method, host }, index) {
  const pattern = Pattern.read(path);
  const sources = pattern.names.map((name) => ({ dimension: name, part: 'path', name }));
  return { pattern, methods: method && new Set([method]), host, access: { role: index, sources } };
}

function actual(read, { path, method, host }) {
  const headers = [
    'X-Forwarded-Method',
    method,
    'X-Forwarded-Uri',
    `${path}?a=/b`,
    ...(host ? ['X-Forwarded-Host', host] : []),
  ];
  try {
    const { role, texts } = demandOf(read, questionIn(headers));
    return { index: role, values: Object.fromEntries(texts) };
  } catch (error) {
    return error.code;
  }
}

it('a request gets the route and the values of a naive model, and never a route that is said to be hidden', () => {
  const tally = new Tally();
  const law = (written, asked) => {
    const read = written.map(routeOf);
    const hidden = read.map((route, index) => read.slice(0, index).some((earlier) => hides(earlier, route)));
    tally.note('hidden', hidden.includes(true));
    for (const request of asked) {
      const expected = model(written, request);
      const isRefused = typeof expected === 'string';
      tally.note(isRefused ? expected : expected.index > 0 ? 'later' : 'first');
      expect(actual(read, request)).toEqual(isRefused ? 'FORBIDDEN' : expected);
      expect(hidden[expected.index]).not.toBe(true);
    }
  };
  fc.assert(
    fc.property(fc.array(routes, { minLength: 1, maxLength: 5 }), fc.array(requests, { minLength: 10 }), law),
    runs(400),
  );
  expect(tally.rarerThan(15, ['doubtful', 'hostless', 'near', 'none', 'first', 'later', 'hidden'])).toEqual([]);
});
