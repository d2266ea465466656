import { inEnglish } from '../../../src/core/text/wording';
import { readConfig } from '../../../src/runtime/config';
import { exportPolicy } from '../../../src/sources/policy-file/export';
import { readPolicy } from '../../../src/sources/policy-file/read';
import { rehearsePolicy } from '../../../src/sources/policy-file/standalone';
import { atPlace } from '../../../src/sources/yaml/places';

const documentOf = (...texts) =>
  readPolicy(texts.map((text, index) => ({ name: 'abc'[index], bytes: Buffer.from(text) })));
const rehearse = (document, onto?) => rehearsePolicy(document, readConfig({}), 0, onto);
const told = (findings) => findings.map((each) => inEnglish(atPlace(each.file, each)));
const errorsIn = async (...texts) => told((await rehearse(documentOf(...texts))).problems);

const AREA = 'areas: [{ key: office, functions: [{ key: doc, roles: [read, edit] }] }]\n';

describe('several files', () => {
  it('are one policy, in any order, and may add to one area, function or dimension', async () => {
    const files = [
      'users: [{ login: ada, rights: [{ role: sign, rule: unit = "B", validUntil: 2030-01-01 }] }]',
      `${AREA}dimensions: [{ key: unit, values: [{ key: B, parent: A }] }]\ntimeZone: Europe/Rome`,
      `areas: [{ key: office, name: Office, functions: [{ key: doc, dimensions: [unit], roles: [sign] }] }]
dimensions: [{ key: unit, type: tree, values: [A] }]`,
    ];
    const [one, other] = await Promise.all([files, files.toReversed()].map((texts) => rehearse(documentOf(...texts))));
    expect(one.problems).toEqual([]);
    expect(exportPolicy(other.after)).toEqual(exportPolicy(one.after));
    expect(exportPolicy(one.after)).toMatchObject({
      areas: [{ name: 'Office', functions: [{ roles: ['edit', 'read', 'sign'] }] }],
      users: [{ rights: [{ validUntil: '2030-01-01T23:00:00Z' }] }],
    });
  });

  it('may define a thing twice in the same way', async () => {
    const again = `${AREA}groups: [{ rights: [{ role: edit }, read], key: staff }]`;
    expect(await errorsIn(`${AREA}groups: [{ key: staff, rights: [read, edit] }]`, again)).toEqual([]);
  });

  it.each([
    ['groups: [{ key: g, rights: [read] }]', 'groups: [{ key: g, rights: [edit] }]', 'The group "g" is defined'],
    ['groups: [{ key: g, denials: [read] }]', 'groups: [g]', 'The group "g" is defined'],
    ['users: [{ login: ada, blocked: true }]', 'users: [ADA]', 'The login "ADA" is defined'],
    ['profiles: [{ key: p, rights: [] }]', 'profiles: [p]', 'The profile "p" is defined'],
    ['dimensions: [{ key: d, type: tree }]', 'dimensions: [{ key: d, type: string }]', '"type" has another value'],
    [
      'dimensions: [{ key: d, type: tree, values: [A, B] }]',
      'dimensions: [{ key: d, values: [{ key: B, parent: A }] }]',
      'The value "B" is defined',
    ],
    ['timeZone: UTC', 'timeZone: Europe/Rome', '"timeZone" has another value'],
  ])('may not define it in two ways: %s', async (first, second, words) => {
    const [error, ...others] = await errorsIn(AREA + first, `\n\n${second}`);
    expect([error, others]).toEqual([expect.stringMatching(/^b:3:\d+: .* at a:2:\d+\.$/), []]);
    expect(error).toContain(words);
  });

  it('may not put a role or a function in two places', async () => {
    expect(await errorsIn(AREA, 'areas: [{ key: office, functions: [{ key: other, roles: [read] }] }]')).toEqual([
      'b:1:58: areas[0].functions[0].roles[0]: The role "read" is defined in another way at a:1:56.',
    ]);
    expect(await errorsIn(AREA, 'areas: [{ key: shop, functions: [doc] }]')).toHaveLength(1);
  });

  it('have each error at its place in its own file', async () => {
    const errors = await errorsIn(
      `${AREA}users: [ada, { login: bo, groups: [none] }]`,
      'users:\n  - ada\n  - { login: cy, rights: [raed], nme: C }\n  - ada',
      'areas: [{ key: office, functions: [{ key: doc, dimensions: [unit] }] }]',
    );
    expect(errors.map((error) => error.split(': ').slice(0, 2).join(' '))).toEqual([
      'a:2:36 users[1].groups[0].group',
      'b:3:27 users[1].rights[0].role',
      'b:3:34 users[1].nme',
      'b:4:5 users[2]',
      'c:1:61 areas[0].functions[0].dimensions[0]',
    ]);
  });
});

describe('a prune warns of each list that the file leaves out and the database has', () => {
  const WHOLE = {
    dimensions: [
      { key: 'unit', type: 'tree', userAttribute: true, values: ['A'] },
      { key: 'project', type: 'string', values: [{ key: 'P', facts: { unit: 'A' } }] },
    ],
    areas: [{ key: 'office', functions: [{ key: 'doc', dimensions: ['unit'], roles: ['read', 'edit'] }] }],
    profiles: ['base', { key: 'clerk', profiles: ['base'], rights: ['read'] }],
    groups: ['all', { key: 'staff', groups: ['all'], profiles: ['clerk'], rights: ['edit'], denials: ['read'] }],
    users: [
      {
        login: 'ada',
        attributes: { unit: 'A' },
        groups: ['staff'],
        profiles: ['base'],
        rights: ['read'],
        denials: ['edit'],
      },
      'bo',
    ],
  };
  const listsIn = (node, path = []) =>
    Object.entries(typeof node === 'object' ? node : {}).flatMap(([key, part]) => [
      ...(typeof part === 'object' && !Array.isArray(node) ? [[...path, key].join('.')] : []),
      ...listsIn(part, [...path, key]),
    ]);
  async function warningsWithout(path) {
    const file = JSON.parse(JSON.stringify(WHOLE));
    const steps = path.split('.');
    delete steps.slice(0, -1).reduce((node, step) => node[step], file)[steps.at(-1)];
    const stored = (await rehearse(documentOf(JSON.stringify(WHOLE)))).after;
    const { warnings, edits } = await rehearse(documentOf(JSON.stringify(file)), stored);
    expect(edits).toEqual([]);
    return warnings;
  }

  it.each(listsIn(WHOLE))('%s', async (path) => {
    const [warning, ...others] = await warningsWithout(path);
    expect([warning.code, warning.path.join('.'), others]).toEqual(['LIST_LEFT_OUT', path.replace(/\.?\w+$/, ''), []]);
    expect(inEnglish(warning.message)).toContain(`leaves out "${path.split('.').at(-1)}"`);
  });

  it('and of no other', async () => expect(await warningsWithout('nothing')).toEqual([]));
});
