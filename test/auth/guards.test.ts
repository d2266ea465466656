import { campus, codesOf, run } from './campus';

let place;
beforeAll(async () => {
  const inPhysics = { attributes: { orgUnit: 'PHYS' } };
  place = await campus({
    users: [
      {
        login: 'desk',
        ...inPhysics,
        rights: ['varco.users.read', { role: 'varco.users.credentials', rule: 'orgUnit within "SCI"' }],
      },
      { login: 'boss', ...inPhysics, profiles: ['varco.admin'] },
      { login: 'heir', ...inPhysics, rights: [{ role: 'supplier.read', kind: 'administer', validFrom: '2099-01-01' }] },
      { login: 'robot', ...inPhysics, service: true, rights: ['supplier.read'] },
      { login: 'asker', ...inPhysics, service: true, profiles: ['varco.service'] },
    ],
  });
});

it.each([
  ['passwordReset', { login: 'closer' }, []],
  ['credentialsClear', { login: 'closer' }, []],
  ['apiKeyCreate', { login: 'robot', name: 'x' }, []],
  ['userUnlock', { login: 'head' }, []],
  ['sessionsEnd', { login: 'head' }, []],
  ['passwordReset', { login: 'head' }, ['NOT_ADMINISTERED']],
  ['passwordReset', { login: 'heir' }, ['NOT_ADMINISTERED']],
  ['credentialsClear', { login: 'head' }, ['NOT_ADMINISTERED']],
  ['apiKeyCreate', { login: 'asker', name: 'x' }, ['NOT_ADMINISTERED']],
  ['apiKeyCreate', { login: 'clerk', name: 'x' }, ['INVALID']],
  ['passwordReset', { login: 'robot' }, ['INVALID']],
  ['passwordReset', { login: 'lawyer' }, ['NOT_COVERED']],
  ['sessionsEnd', { login: 'lawyer' }, ['NOT_COVERED']],
  ['passwordReset', { login: 'boss' }, ['NEEDS_FULL_ADMINISTRATOR']],
  ['sessionsEnd', { login: 'boss' }, ['NEEDS_FULL_ADMINISTRATOR']],
  ['userUnlock', { login: 'boss' }, ['NEEDS_FULL_ADMINISTRATOR']],
  ['passwordReset', { login: 'desk' }, ['OWN_RIGHTS']],
  ['userUnlock', { login: 'desk' }, ['OWN_RIGHTS']],
])("a helpdesk's %s %j gives %j", async (name, args, codes) => {
  expect([...new Set(codesOf(await run(place.as('desk'), name, args)))]).toEqual(codes);
});

it('not even a full administrator makes a key for another person', async () => {
  expect(await run(place.ask, 'apiKeyCreate', { login: 'clerk', name: 'x' }, 'secret')).toMatchObject({
    secret: null,
    userErrors: [{ code: 'INVALID' }],
  });
});

it("without the role, another user's credentials can be neither seen nor ended", async () => {
  const { apiKey } = await run(place.as('clerk'), 'apiKeyCreate', { name: 'x' }, 'apiKey { id }');
  expect(codesOf(await run(place.as('lawyer'), 'apiKeyRevoke', { id: apiKey.id }))).toEqual(['NOT_FOUND']);
  expect(codesOf(await run(place.as('lawyer'), 'sessionsEnd', { login: 'clerk' }))).toEqual(['NOT_FOUND']);
  for (const query of [
    '{ user(login: "clerk") { credentials { failures } } }',
    `mutation { apiKeyRevoke(id: "${apiKey.id}") { userErrors { code } } }`,
  ]) {
    expect((await place.as('head').error(query)).code).toBe('FORBIDDEN');
  }
});
