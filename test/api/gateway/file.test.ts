import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { readGatewayFile } from '../../../src/api/gateway/file/read';
import { gatewayFileJsonSchema } from '../../../src/api/gateway/file/shape';
import { userHeader } from '../../../src/api/gateway/user-header';
import { verbatim } from '../../../src/core/text/sentence';
import { commandLine } from '../../support/command';
import { serve, writeGatewayFile } from '../../support/gateway';
import { openNode, snapshotOf } from '../../support/nodes';
import { POLICY } from './routes-policy';

const EXAMPLE = `services:
  - key: invoices # served at /services/invoices/graphql
    url: http://127.0.0.1:5000/graphql
    headers: { X-Gateway-Secret: '\${SECRET}' }
    fields:
      Query.version: public
      Query.*: signed-in
      Query.totals: { role: ledger.read, context: { orgUnit: args.unit } }
      Invoice: { role: invoice.read }
      Mutation.approve:
        role: invoice.approve
        lookup: 'query ($id: ID!) { invoice(id: $id) { unit { code } year } }'
        context: { orgUnit: lookup.invoice.unit.code, fiscalYear: lookup.invoice.year }

routes:
  - { path: /public/*, access: public }
  - { path: /profile, access: signed-in }
  - { method: GET, path: /units/:unit/invoices/*, role: invoice.read, context: { orgUnit: path.unit, fiscalYear: query.year } }
  - { method: [PUT, POST], host: pay.example, path: /*, role: invoice.pay }
`;
const ENVIRONMENT = { SECRET: 'hunter2\n', HOST: '127.0.0.1', EMPTY: '', TWO_LINES: 'hunter2\nx: y' };

let snapshot;
beforeAll(async () => {
  snapshot = await snapshotOf(await openNode({ policy: POLICY }));
});

const read = (text) => readGatewayFile(writeGatewayFile(text), snapshot, ENVIRONMENT);
const withoutFolder = (line) => line.replace(/^.*?gateway\.yaml:/, '');
function faultsOf(text) {
  try {
    read(text);
    return [];
  } catch (error) {
    expect(error.code).toBe('BAD_CONFIGURATION');
    return error.message.split('\n').map(withoutFolder);
  }
}

const service = (line) => `services:\n  - key: a\n    url: http://127.0.0.1/\n    fields: {}\n    ${line}`;
const entry = (line) => `services:\n  - key: a\n    url: http://127.0.0.1/\n    fields:\n      ${line}`;
const address = (url) => `services:\n  - key: a\n    fields: {}\n\n    url: '${url}'`;
const key = (text) => `services:\n  - url: http://127.0.0.1/\n    fields: {}\n\n    key: ${text}`;
const route = (text) => `routes:\n\n\n\n  - { ${text} }`;
const pattern = (path) => route(`access: public, path: '${path}'`);

describe('a good file', () => {
  it('gives its services, with the environment filled in', () => {
    const { services, routes, warnings } = read(EXAMPLE);
    expect(services).toStrictEqual([
      {
        path: ['services', 0],
        key: 'invoices',
        url: 'http://127.0.0.1:5000/graphql',
        headers: { 'x-gateway-secret': 'hunter2' },
        fields: {
          'Query.version': 'public',
          'Query.*': 'signed-in',
          'Query.totals': { role: 'ledger.read', context: { orgUnit: 'args.unit' } },
          Invoice: { role: 'invoice.read' },
          'Mutation.approve': {
            role: 'invoice.approve',
            lookup: 'query ($id: ID!) { invoice(id: $id) { unit { code } year } }',
            context: { orgUnit: 'lookup.invoice.unit.code', fiscalYear: 'lookup.invoice.year' },
          },
        },
      },
    ]);
    expect([routes.length, warnings]).toEqual([4, []]);
  });

  it.each([
    ['CRLF and a byte-order mark', `\uFEFF${EXAMPLE.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${EXAMPLE}`, 'utf16le')],
    ['JSON', JSON.stringify(load(EXAMPLE), null, '\t')],
  ])('reads alike in %s', (_, text) => {
    expect({ ...read(text), refusal: null }).toEqual({ ...read(EXAMPLE), refusal: null });
  });

  it('finds a schema beside itself, and takes an address for subscriptions', () => {
    const path = writeGatewayFile(service('schema: sdl/${HOST}.graphql\n    subscriptions: ws://${HOST}:1/ws'));
    expect(readGatewayFile(path, snapshot, ENVIRONMENT).services[0]).toMatchObject({
      schema: join(dirname(path), 'sdl/127.0.0.1.graphql'),
      subscriptions: 'ws://127.0.0.1:1/ws',
    });
  });

  it("keeps a lookup as it is, even with lines that would be a policy's fields", () => {
    const text = entry(
      'A.b:\n        role: invoice.read\n        lookup: |\n          query ($p: ID) { a(\n          parent: $p\n          ) }',
    );
    expect(read(text).services[0].fields['A.b'].lookup).toBe('query ($p: ID) { a(\nparent: $p\n) }\n');
  });

  it('loses no entry to its name', () => {
    expect(Object.keys(read(entry('__proto__: public')).services[0].fields)).toEqual(['__proto__']);
  });

  it('warns of a dimension that cannot limit the role, unless its facts can', () => {
    const { warnings } = read(entry('A: { role: invoice.read, context: { project: parent.a, campus: parent.b } }'));
    expect(warnings.map(withoutFolder)).toEqual([expect.stringMatching(/^5:62: .*"campus" does not limit/)]);
  });

  it('words later faults at their lines, in order', () => {
    const at = (...path) => ({ path: ['services', 0, ...path], message: verbatim('No.') });
    const error = read(EXAMPLE).refusal([at('fields', 'Query.totals', 'context', 'orgUnit'), at('url')]);
    expect(error.message.split('\n').map(withoutFolder)).toEqual([
      '3:5: services[0].url: No.',
      '8:53: services[0].fields.Query.totals.context.orgUnit: No.',
    ]);
  });
});

describe('a bad file', () => {
  it.each([
    [entry('Query.x:'), /signed-in or an entry with a role, found nothing/],
    [entry("Query.x: ''"), /or an entry with a role, found ""/],
    [entry('Query.x: pubic'), /Did you mean "public"/],
    [entry('Query.x: invoice.read'), /or an entry with a role, found "invoice.read"/],
    [entry('Query.x: [public]'), /found a list/],
    [entry('Query.x: {}'), /"role" is required/],
    [entry('Query.x: { role: }'), /found nothing/],
    [entry('Query.x: { role: invoice.raed }'), /no role "invoice.raed". Did you mean "invoice.read"/],
    [entry('Query.x: { role: invoice.read, contxt: { orgUnit: args.a } }'), /Did you mean "context"/],
    [entry('Query.x: { role: invoice.read, context: }'), /Expected a mapping, found nothing/],
    [entry('Query.x: { role: invoice.read, context: { orgUnit: } }'), /found nothing/],
    [entry("Query.x: { role: invoice.read, context: { orgUnit: ' ' } }"), /empty/],
    [entry('Query.x: { role: invoice.read, context: { orgunit: args.a } }'), /Did you mean "orgUnit"/],
    [entry('Query.x: { role: invoice.read, context: { __proto__: args.a } }'), /no dimension "__proto__"/],
    [entry("Query.x: { role: invoice.read, lookup: '' }"), /empty/],
    [entry('{ Query.x: signed-in, Query.x: public }'), /"Query.x" is given twice/],
    [service('feilds: {}'), /Did you mean "fields"/],
    [service('schema:'), /found nothing/],
    [service('subscriptions: ftp://127.0.0.1/'), /starts with ws:/],
    [service("headers: { a: '${UNSET}' }"), /UNSET is unset or empty/],
    [service("headers: { a: 'Bearer ${EMPTY}' }"), /EMPTY is unset or empty/],
    [service("headers: { a: '${constructor}' }"), /constructor is unset or empty/],
    [service("headers: { a: '${SECRET:-hunter2}' }"), /Write a variable as \$\{NAME\}/],
    [service("headers: { a: '${TWO_LINES}' }"), /one line of printable ASCII/],
    [service('headers: { a: “hunter2” }'), /one line of printable ASCII/],
    [service('headers: { a: hunter2, A: hunter2 }'), /"a" is given twice/],
    [service("headers: { 'a hunter2': b }"), /not a valid name/],
    [service('headers: { a:hunter2 }'), /found nothing/],
    [service('headers: a=hunter2'), /a name, a colon/],
    [service('headers: { a: !hunter2 b }'), /as a tag/],
    [service('headers: { a: !hunter2!x b }'), /not valid YAML|as a tag/],
    [service('headers: { a: *hunter2 }'), /as an alias/],
    [service('headers: { a: ${SECRET} }'), /in quotes/],
    [service('authorization: hunter2: b'), /has a colon/],
    ...['X-Varco-User', 'x_varco_user', 'Content-Length', 'accept', 'connection', 'Sec-WebSocket-Key'].map((name) => [
      service(`headers: { ${name}: hunter2 }`),
      /for Varco alone/,
    ]),
    ...['127.0.0.1:5000', 'ws://127.0.0.1/', 'file:///a', 'http:a', 'http:///a', 'http://a:99999/', '${SECRET}'].map(
      (url) => [address(url), /starts with http:/],
    ),
    [address('http://${UNSET}/'), /UNSET is unset/],
    [address('http://me:${SECRET}@127.0.0.1/'), /user or a password/],
    [address('http://127.0.0.1/?${SECRET}#'), /fragment/],
    ...['a/b', '..', 'a b', 'a%2f', 'è', 'a'.repeat(101)].map((text) => [key(text), /part of an address/]),
    [
      'services:\n  - { key: a, url: "http://a", fields: {} }\n\n\n  - { key: a, url: "http://b", fields: {} }',
      /twice, first at services\[0\]/,
    ],
    [route('path: /a'), /either "access:" or "role:"/],
    [route('path: /a, access: public, role: invoice.read'), /not both/],
    [route('path: /a, access: '), /found nothing/],
    [route('path: /a, acces: public'), /Did you mean "access"/],
    [route('access: public'), /"path" is required/],
    [route('path: /a, role: invoice.raed'), /Did you mean "invoice.read"/],
    [route('path: /:a, access: signed-in, context: { orgUnit: path.a }'), /needs a role/],
    [route('path: /:a, role: invoice.read, context: { orgUnt: path.a }'), /Did you mean "orgUnit"/],
    [route('path: /:unit, role: invoice.read, context: { orgUnit: path.units }'), /Did you mean "unit"/],
    [route('path: /a, role: invoice.read, context: { orgUnit: PHYS }'), /path.NAME or query.NAME/],
    [route('path: /a, role: invoice.read, context: { orgUnit: query. }'), /path.NAME or query.NAME/],
    [route('path: /a, access: public, method: '), /found nothing/],
    [route('path: /a, access: public, method: []'), /empty/],
    [route('path: /a, access: public, method: [GET, DELTE]'), /Did you mean "DELETE"/],
    [route('path: /a, access: public, method: GET POST'), /an HTTP method/],
    [route('path: /a, access: public, method: HEAD'), /counts as GET/],
    [route('path: /a, access: public, host: '), /found nothing/],
    ...['a.example:80', '*.example', 'https://a.example', 'a.example/b', 'a, b'].map((host) => [
      route(`path: /a, access: public, host: '${host}'`),
      /one host name/,
    ]),
    ...['a/b', '*', 'https://a.example/'].map((path) => [pattern(path), /starts with a slash/]),
    ...['/a//b', '/a/../b', '/a;b', '/a#b', '/a\\b', '/a%2Fb', '/100%'].map((path) => [pattern(path), /never match/]),
    ...[
      '/a*',
      '/*/a',
      '/**',
      '/*/',
      '/a?b=c',
      '/{id}',
      '/<id>',
      '/[id]',
      '/:',
      '/:id.json',
      '/:id?',
      '/a b',
      '/a$',
    ].map((path) => [pattern(path), /neither plain text/]),
    [pattern('/:a/:a'), /"a" twice/],
  ])('%j has one fault, on its line, and gives no secret away', (text, cause) => {
    const faults = faultsOf(text);
    expect(faults).toEqual([expect.stringMatching(cause)]);
    expect(faults[0]).toMatch(/^5:\d+: /);
    expect(faults[0]).not.toContain('hunter2');
  });

  it.each([
    ['', /has neither/],
    ['- a', /has neither/],
    ['service: []', /Did you mean "services"/],
    ['routes: []\n---\nroutes: []', /one YAML document/],
    [Buffer.from([0x50, 0x4b, 0, 0, 3, 4, 5, 6, 7]), /not a text file/],
  ])('%j is refused as a whole', (text, cause) => {
    expect(faultsOf(text)).toEqual([expect.stringMatching(cause)]);
  });

  it('is told all its faults at once', () => {
    const text = EXAMPLE.replace('ledger.read', 'ledger').replace(': public\n', ':\n').replace('/profile', 'profile');
    expect(faultsOf(text).map((fault) => fault.split(' ', 2).join(' '))).toEqual([
      '6:7: services[0].fields.Query.version:',
      '8:23: services[0].fields.Query.totals.role:',
      '17:7: routes[1].path:',
    ]);
  });

  it.each([
    ['path: /a/*, access: public', 'path: /a/b, role: invoice.read', 'fault'],
    ['path: /:a, access: public', 'path: /b, method: GET, host: a, access: signed-in', 'fault'],
    ['path: /a, method: GET, role: invoice.read', 'path: /A/, method: [get, HEAD], role: invoice.pay', 'fault'],
    ['path: /a/*, role: invoice.read', 'path: /a/b, access: public', 'warning'],
    ['path: /a/b, access: public', 'path: /a/:b, role: invoice.read', 'nothing'],
    ['path: /a, access: public', 'path: /a/*, role: invoice.read', 'nothing'],
    ['path: /a, method: GET, access: public', 'path: /a, method: [GET, PUT], role: invoice.read', 'nothing'],
    ['path: /a, host: a, access: public', 'path: /a, role: invoice.read', 'nothing'],
  ])('{ %s } before { %s } is worth a %s', (first, second, verdict) => {
    const text = `routes:\n  - { ${first} }\n  - { ${second} }`;
    const hidden = ['3:5: routes[1]: No request reaches this route, since routes[0] takes them all first.'];
    expect(faultsOf(text)).toEqual(verdict === 'fault' ? hidden : []);
    if (verdict !== 'fault')
      expect(read(text).warnings.map(withoutFolder)).toEqual(verdict === 'warning' ? hidden : []);
  });

  it('stops a gateway, as a missing one does', async () => {
    await expect(serve({ gateway: pattern('a') })).rejects.toThrow(/gateway.yaml:5:23: /);
    await expect(serve({ environment: { VARCO_GATEWAY_FILE: 'absent.yaml' } })).rejects.toThrow(/Cannot read absent/);
  });

  it.each(['1', '2'])('ends the command with %s workers, and is told once', async (workers) => {
    const varco = await commandLine({ environment: { VARCO_GATEWAY_FILE: 'gateway.yaml' } });
    varco.file('gateway.yaml', pattern('a'));
    expect(await varco.run('serve', '--workers', workers)).toMatchObject({
      status: 1,
      stderr: 'gateway.yaml:5:23: routes[0].path: A path starts with a slash.\n',
    });
  });
});

describe('the schema for editors', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(gatewayFileJsonSchema());

  it.each([EXAMPLE, 'routes:', service('headers: { x-tenant: 7 }')])('accepts a good file (%#)', (text) => {
    expect(validate(load(text)) ? [] : validate.errors).toEqual([]);
  });

  it.each([
    'service: []',
    'services: [{ key: a, fields: {} }]',
    entry('Query.x:'),
    entry('Query.x: pubic'),
    entry('Query.x: { context: { a: args.a } }'),
    entry('Query.x: { role: a, contxt: {} }'),
    entry('Query.x: { role: a, context: { a: } }'),
    route('path: /a'),
    route('path: /a, access: public, role: a'),
    route('path: /a, access: public, context: { a: query.a }'),
    route('path: /a, access: public, method: []'),
  ])('rejects %j', (text) => {
    expect(validate(load(text))).toBe(false);
  });
});

it.each([
  ['anna.rossi@example.org', 'anna.rossi@example.org'],
  ['DOMAIN\\anna rossi', 'DOMAIN\\anna rossi'],
  ['zoë😀', 'zo%C3%AB%F0%9F%98%80'],
  ['zo%C3%AB', 'zo%25C3%25AB'],
  [' a\r\n\x7f ', '%20a%0D%0A%7F%20'],
])('the login %j travels as %s', (login, header) => {
  expect([userHeader(login), decodeURIComponent(header)]).toEqual([header, login]);
});
