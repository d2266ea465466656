import { execute, isIntrospectionType, isObjectType, parse, subscribe, validate } from 'graphql';
import { PolicyReader } from '../../../src/api/graphql/runtime/context';
import { buildSchema } from '../../../src/api/graphql/schema';
import { withShield } from '../../../src/api/graphql/shield';
import { GATEWAY_ROLE_KEYS } from '../../../src/core/model/built-ins';
import { describeWithSlapd, person, startSlapd, tree } from '../../sources/ldap/slapd';
import { keyFor, serve } from '../../support/gateway';
import { until } from '../../support/processes';

// Who may use what, as docs/delegation.md promises it. Nothing here is taken from the shield's rules.

const words = (text) => text.trim().split(/\s+/);

const ROLES = words(`decisions.ask users.read users.manage users.credentials groups.read groups.manage profiles.read
  profiles.manage import.run contexts.assign directory.sync directory.test catalog.read catalog.extend values.extend
  logins.read changes.read settings.read`);
const PROFILES = {
  admin: ROLES,
  auditor: words(
    'decisions.ask users.read groups.read profiles.read catalog.read logins.read changes.read settings.read',
  ),
  service: words('decisions.ask catalog.read'),
};

// What a row needs is one of these, or roles: "a + b" is both, and "a | b" is either.
const [ANYONE, ANY_CREDENTIAL, NO_ROLE] = ['anyone', 'any credential', 'no role'];

/**
 * `reach` is the role that it takes to get to the field. `silent` is a field that is null or empty instead of refused.
 * `shows` is a text that only those with the role find in it. `reserved` is a field that then needs a full
 * administrator, and `fails` one whose arguments are bad on purpose, so that it changes nothing.
 */
const row = (field, needs, source, options = {}) => ({ field, needs, source, ...options });

const rootRows = (type) => (needs, calls, options?) =>
  calls.map((call) => row(`${type}.${/^\w+/.exec(call)[0]}`, needs, `${type.toLowerCase()} { ${call} }`, options));
const [queries, subscriptions, mutations] = ['Query', 'Subscription', 'Mutation'].map(rootRows);
const deeds = (needs, calls, options?) =>
  mutations(
    needs,
    calls.map((call) => `${call} { userErrors { code } }`),
    options,
  );
const changes = (needs, calls, options?) =>
  deeds(
    needs,
    calls.map((call) => call.replace('(', '(dryRun: true, ')),
    options,
  );
const alterations = (noun, key) => [
  `${noun}Update(key: "${key}", input: { name: "N" })`,
  `${noun}Rename(key: "${key}", newKey: "new")`,
  `${noun}Delete(key: "${key}")`,
];
const holder = (type, key) => `{ type: ${type}, key: "${key}" }`;
const [OTHER, GROUP, PROFILE] = [holder('USER', 'other'), holder('GROUP', 'staff'), holder('PROFILE', 'basic')];
/** The ids are filled in once the policy is there. */
const byId = (key) =>
  ['right', 'link'].flatMap((noun) => [
    `${noun}Update(id: "<${key} ${noun}>", input: { note: "N" })`,
    `${noun}sDelete(ids: ["<${key} ${noun}>"])`,
  ]);
const PASSWORD = 'seven quiet lanterns, one ferry';
const PAGE = '{ totalCount }';

const ROOT_FIELDS = [
  ...queries(NO_ROLE, [
    'me { login }',
    'revision',
    'timeZone',
    'isActive',
    'check(role: "doc.read") { allowed }',
    'checks(requests: [{ role: "doc.read" }]) { allowed }',
    'effectivePermissions { roles }',
    `allowedValues(role: "doc.read", dimension: "unit") ${PAGE}`,
    `logins ${PAGE}`,
    'loginTotals(per: DAY) { successes }',
  ]),
  ...queries('decisions.ask', [
    'check(user: "other", role: "doc.read") { allowed }',
    'checks(requests: [{ user: "other", role: "doc.read" }]) { allowed }',
    'effectivePermissions(user: "other") { roles }',
    'isActive(user: "other")',
    `allowedValues(user: "other", role: "doc.read", dimension: "unit") ${PAGE}`,
    `whoCan(role: "doc.read") ${PAGE}`,
  ]),
  ...queries(
    'logins.read',
    [
      'logins(where: { login: "robot" }) { nodes { id } }',
      'loginTotals(per: DAY, where: { login: "robot" }) { successes }',
    ],
    { silent: true },
  ),
  ...Object.entries({ other: 'users', staff: 'groups', basic: 'profiles' }).flatMap(([key, noun]) =>
    queries(`${noun}.read`, [`node(id: "<${key}>") { id }`, `nodes(ids: ["<${key} right>", "<${key} link>"]) { id }`], {
      silent: true,
    }),
  ),
  ...queries('catalog.read', ['node(id: "<doc.read>") { id }', 'nodes(ids: ["<unit>"]) { id }'], { silent: true }),
  ...queries('changes.read', ['node(id: "<change>") { id }'], { silent: true }),
  ...queries('users.read', ['user(login: "other") { login }', `users ${PAGE}`]),
  ...queries('groups.read', ['group(key: "staff") { key }', `groups ${PAGE}`]),
  ...queries('profiles.read', ['profile(key: "basic") { key }', `profiles ${PAGE}`]),
  ...queries(
    'catalog.read',
    words('area function role dimension').flatMap((noun) => [`${noun}(key: "spare") { key }`, `${noun}s ${PAGE}`]),
  ),
  ...queries('changes.read', ['change(revision: 1) { revision }', 'changes(first: 1) { nodes { revision } }']),
  ...queries('settings.read', ['authenticationParameters { minPasswordLength }', 'directorySettings { syncGroups }']),
  ...queries('directory.sync | changes.read', ['directoryRun(id: 1) { id }', `directoryRuns ${PAGE}`]),

  ...subscriptions(NO_ROLE, ['permissionsChanged { roles }']),
  ...subscriptions('decisions.ask', ['permissionsChanged(user: "other") { roles }']),
  ...subscriptions('changes.read', ['changeFeed(after: 0) { revision }']),

  ...changes('users.manage', [
    'userCreate(input: { login: "new" })',
    'userUpdate(login: "other", input: { name: "N" })',
    'userRename(login: "other", newLogin: "new")',
    'userBlock(login: "other")',
    'userUnblock(login: "other")',
    'userDelete(login: "other")',
    'userRestore(login: "gone")',
    `rightsSet(rights: [{ holder: ${OTHER}, role: "doc.read" }])`,
    `rightsRemove(rights: [{ holder: ${OTHER}, role: "doc.write" }])`,
    `linksSet(links: [{ from: ${OTHER}, to: ${holder('GROUP', 'spare')} }])`,
    `linksRemove(links: [{ from: ${OTHER}, to: ${GROUP} }])`,
    `rightsAdd(rights: [{ holder: ${OTHER}, role: "doc.read" }])`,
    `linksAdd(links: [{ from: ${OTHER}, to: ${holder('GROUP', 'spare')} }])`,
  ]),
  ...changes('users.manage', byId('other'), { reach: 'users.read' }),
  ...changes('users.manage', ['userCopy(from: "other", to: "robot")'], { reach: 'users.read' }),
  ...changes('users.manage', ['loginRelease(login: "gone")'], { reserved: true }),
  ...changes('groups.manage', [
    'groupCreate(input: { key: "new" })',
    ...alterations('group', 'spare'),
    `rightsSet(rights: [{ holder: ${GROUP}, role: "doc.read" }])`,
    `rightsRemove(rights: [{ holder: ${GROUP}, role: "doc.write" }])`,
    `linksSet(links: [{ from: ${GROUP}, to: ${holder('PROFILE', 'spare')} }])`,
    `linksRemove(links: [{ from: ${GROUP}, to: ${PROFILE} }])`,
    `rightsAdd(rights: [{ holder: ${GROUP}, role: "doc.read" }])`,
    `linksAdd(links: [{ from: ${GROUP}, to: ${holder('GROUP', 'spare')} }])`,
    ...byId('staff'),
  ]),
  ...changes('profiles.manage', [
    'profileCreate(input: { key: "new" })',
    ...alterations('profile', 'spare'),
    `rightsSet(rights: [{ holder: ${PROFILE}, role: "doc.write" }])`,
    `rightsRemove(rights: [{ holder: ${PROFILE}, role: "doc.read" }])`,
    `rightsAdd(rights: [{ holder: ${PROFILE}, role: "doc.write" }])`,
    ...words('Add Set Remove').map(
      (verb) => `links${verb}(links: [{ from: ${PROFILE}, to: ${holder('PROFILE', 'spare')} }])`,
    ),
    ...byId('basic'),
  ]),
  ...changes('profiles.manage + profiles.read', ['profileClone(key: "spare", input: { key: "new" })']),
  ...changes('catalog.extend', [
    'areaCreate(input: { key: "new" })',
    'functionCreate(input: { key: "new", area: "docs" })',
    'roleCreate(input: { key: "doc.new", function: "doc" })',
    'dimensionCreate(input: { key: "new", type: STRING })',
  ]),
  ...changes(
    'catalog.extend',
    words('area function role dimension').flatMap((noun) => alterations(noun, 'spare')),
    { reserved: true },
  ),
  ...changes('values.extend', ['valuesCreate(dimension: "unit", values: [{ key: "NEW" }])']),
  ...changes(
    'values.extend',
    alterations('value', 'B').map((call) => call.replace('(', '(dimension: "unit", ')),
    { reserved: true },
  ),
  ...changes('import.run + users.manage', [`usersImport(input: { file: "${btoa('login\nnew\n')}" })`]),
  ...queries('catalog.read + profiles.read + groups.read + users.read', ['policyExport']),
  ...Object.entries({
    'users.manage': 'users: [new]',
    'groups.manage': 'groups: [new]',
    'profiles.manage': 'profiles: [new]',
    'catalog.extend': 'areas: [new]',
    'values.extend': 'dimensions: [{ key: unit, values: [NEW] }]',
  }).flatMap(([needs, text]) => changes(needs, [`policyApply(text: "${text}")`])),
  ...changes('profiles.manage', ['policyApply(text: "profiles: [{ key: spare, name: N }]")']),
  ...changes('contexts.assign + users.manage', [
    'contextsAssign(input: { operation: CLEAR, users: { logins: ["other"] }, targets: { groups: ["staff"] } })',
  ]),
  // Revision 3 made a group.
  ...changes('changes.read + groups.manage', ['changeRevert(revision: 3)']),
  ...changes(
    'settings.read',
    [
      'authenticationParametersUpdate(input: { lockOutMinutes: 7 })',
      'directorySettingsUpdate(input: { maxRemovedPercent: 7 })',
    ],
    { reserved: true },
  ),
  ...changes('directory.sync', ['directorySync()']),
  ...changes('directory.sync', ['directorySync(force: true)', 'directoryRelease(users: ["listed"])'], {
    reserved: true,
  }),
  ...mutations('directory.test', ['directoryTest { ok }']),

  // These have no dry run.
  ...deeds(ANYONE, [`login(login: "signer", password: "${PASSWORD}")`]),
  ...deeds(ANY_CREDENTIAL, ['logout', 'passwordChange(currentPassword: "", newPassword: "")'], { fails: true }),
  ...deeds(NO_ROLE, ['apiKeyCreate(name: "")', 'apiKeyRevoke(id: "none")', 'sessionEnd(id: "none")'], { fails: true }),
  ...deeds(NO_ROLE, ['sessionsEnd']),
  // To a caller who cannot see them, these users do not exist.
  ...deeds('users.credentials', ['apiKeyCreate(login: "robot", name: "key")', 'sessionsEnd(login: "other")'], {
    reach: 'users.read',
  }),
  ...deeds('users.credentials', [
    'passwordReset(login: "other")',
    'userUnlock(login: "other")',
    'credentialsClear(login: "other")',
  ]),
];

/** `way` leads to an object of the type, whose field goes where the `*` is. */
const objectRows = (type, way, reach?) => (needs, fields, options?) =>
  (typeof fields === 'string' ? words(fields) : fields).map((field) =>
    row(`${type}.${/^\w+/.exec(field)[0]}`, needs, way.replace('*', field), { reach, ...options }),
  );
const pages = (names) => words(names).map((name) => `${name} ${PAGE}`);
const ownRole = (inner) => `{ effectivePermissions(function: "doc") { permissions { role { ${inner} } } } }`;

const ofMe = objectRows('User', '{ me { * } }');
// Only `other` has doc.sign.
const ofOther = objectRows('User', '{ whoCan(role: "doc.sign") { nodes { * } } }', 'decisions.ask');
const ofGroup = objectRows('Group', '{ me { groups { nodes { group { * } } } } }');
const ofProfile = objectRows('Profile', '{ me { profiles { nodes { profile { * } } } } }');
const ofRole = objectRows('Role', ownRole('*'));
const ofFunction = objectRows('Function', ownRole('function { * }'));
const ofArea = objectRows('Area', ownRole('function { area { * } }'));
const ofDimension = objectRows('Dimension', ownRole('function { dimensions { * } }'));
const ofValue = objectRows('DimensionValue', '{ allowedValues(role: "doc.read", dimension: "unit") { nodes { * } } }');
const ofChange = objectRows('Change', '{ change(revision: 3) { * } }', 'changes.read');
const ofRun = objectRows('DirectoryRun', '{ directoryRun(id: 2) { * } }', 'changes.read');
const ofTest = objectRows('DirectoryTest', 'mutation { directoryTest { * } }', 'directory.test');

const ACCOUNT = [
  ...words(`name description email taxCode formerLogins attributes blocked blockedByDirectory service deleted validFrom
    validUntil firstDay lastDay active fullAdministrator source directoryDn`),
  ...pages('groups profiles rights denials'),
];
const LABELS = 'id key name description';
const TIMES = ['createdAt', 'updatedAt'];
const OF_READABLE = [...TIMES, 'ifReadable { key }'];

const OBJECT_FIELDS = [
  ...ofMe(NO_ROLE, [...ACCOUNT, 'credentials { failures }', 'effectivePermissions { roles }']),
  ...ofMe(NO_ROLE, ['signInStatus { failures }', 'effectivePermissionsIfAllowed { roles }']),
  ...ofOther(NO_ROLE, 'id key login holderType'),
  ...ofOther('users.read', OF_READABLE, { silent: true }),
  ...ofOther('logins.read | users.credentials', ['signInStatus { failures }'], { silent: true }),
  row(
    'User.effectivePermissionsIfAllowed',
    'decisions.ask',
    '{ user(login: "other") { effectivePermissionsIfAllowed { roles } } }',
    {
      reach: 'users.read',
      silent: true,
    },
  ),
  ...ofGroup('groups.read', OF_READABLE, { silent: true }),
  ...ofProfile('profiles.read', OF_READABLE, { silent: true }),
  ...[ofRole, ofFunction, ofArea, ofDimension, ofValue].flatMap((rows) =>
    rows('catalog.read', TIMES, { silent: true }),
  ),
  ...ofOther('users.read', ACCOUNT),
  ...ofOther('users.credentials', ['credentials { failures }']),
  row('User.effectivePermissions', 'decisions.ask', '{ user(login: "other") { effectivePermissions { roles } } }', {
    reach: 'users.read',
  }),
  ...ofGroup(NO_ROLE, 'id key name holderType'),
  ...ofGroup('groups.read', [
    'description',
    'system',
    'directoryDn',
    ...pages('members groups subgroups profiles rights denials'),
  ]),
  ...ofGroup('users.read', ['members { nodes { user { email } } }'], { reach: 'groups.read', shows: 'other@' }),
  ...ofProfile(NO_ROLE, 'id key name holderType'),
  ...ofProfile('profiles.read', ['description', 'type', ...pages('users groups profiles includedBy rights denials')]),
  ...ofProfile('users.read', ['users { nodes { from { key } } }'], { reach: 'profiles.read', shows: 'other' }),
  ...ofProfile('groups.read', ['groups { nodes { from { key } } }'], { reach: 'profiles.read', shows: 'staff' }),
  ...ofRole(NO_ROLE, [...words(LABELS), 'function { key }']),
  ...ofRole('catalog.read', pages('rights denials')),
  ...[
    ['users.read', 'other'],
    ['groups.read', 'staff'],
    ['profiles.read', 'basic'],
  ].flatMap(([needs, shows]) =>
    ofRole(needs, ['rights { nodes { holder { key } } }'], { reach: 'catalog.read', shows }),
  ),
  ...ofFunction(NO_ROLE, [...words(LABELS), 'area { key }', 'dimensions { key }']),
  ...ofFunction('catalog.read', pages('roles')),
  ...ofArea(NO_ROLE, LABELS),
  ...ofArea('catalog.read', pages('functions')),
  ...ofDimension(NO_ROLE, `${LABELS} type ignoreCase userAttribute`),
  ...ofDimension('catalog.read', ['value(key: "A") { key }', ...pages('values roots functions')]),
  ...ofValue(NO_ROLE, [...words(LABELS), 'parent { key }', 'dimension { key }']),
  ...ofValue('catalog.read', ['facts', ...pages('children')]),
  ...ofChange(NO_ROLE, [...words('id revision time entryPoint reason reverts'), ...pages('records')]),
  ...ofChange('users.read', ['actor { login }'], { silent: true }),
  ...ofRun(NO_ROLE, 'id status startedAt finishedAt startedBy dryRun forced revision'),
  ...ofRun('users.read', pages('findings')),
  ...ofRun('users.read', ['actor { login }', 'entriesRead', 'totals { usersCreated }', 'impact { users }'], {
    silent: true,
  }),
  row('DirectoryRun.message', 'users.read', '{ directoryRun(id: 3) { message } }', {
    reach: 'changes.read',
    silent: true,
  }),
  row('DirectoryRun.policyWarnings', 'users.read', '{ directoryRun(id: 1) { policyWarnings { code } } }', {
    reach: 'changes.read',
    silent: true,
  }),
  ...ofTest(NO_ROLE, ['ok', 'steps { ok }']),
  ...ofTest('users.read', ['samples { dn }'], { silent: true }),
];

/** Whoever has reached one of these may read all of it. So it is with pages and the payloads of mutations. */
const OPEN_TYPES = words(`AccessPath ApiKey AttributeMapping AuthenticationParameters ChangedRecord ContextsReport
  ContextsSkip Credentials Decision DirectorySample DirectorySettings DirectoryTestStep EffectivePermissions Explanation
  HolderReference Impact ImpactEntry ImportColumn ImportFinding ImportRow ImportTotals Link Login LoginTotals PageInfo
  PathStep Permission Right Rule Session SignInStatus SyncFinding SyncImpact SyncImpactEntry SyncTotals UserError Warning`);

const TABLE = [...ROOT_FIELDS, ...OBJECT_FIELDS];
const schema = withShield(buildSchema());

it('every field and every built-in role is in the table', () => {
  const fields = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !isIntrospectionType(type))
    .filter(({ name }) => !OPEN_TYPES.includes(name) && !/(Connection|Edge|Payload)$/.test(name))
    .flatMap((type) => Object.keys(type.getFields()).map((field) => `${type.name}.${field}`));
  expect([...new Set(TABLE.map(({ field }) => field))].sort()).toEqual(fields.sort());
  expect(ROLES.map((role) => `varco.${role}`).sort()).toEqual([...GATEWAY_ROLE_KEYS].sort());
});

const choicesOf = (needs) => needs.split(' | ').map((choice) => choice.split(' + '));
const holding = (...given) => {
  const roles = [...new Set(given.filter(Boolean))].sort();
  return { login: `with ${roles.join(' and ') || 'no role'}`, roles };
};

/** No role, each role alone, those that the row names together, and each built-in profile. */
const callersFor = ({ needs, reach }) => [
  holding(reach),
  ...ROLES.map((role) => holding(role, reach)),
  ...(needs.includes('+') ? [holding(...choicesOf(needs)[0])] : []),
  ...Object.entries(PROFILES).flatMap(([profile, roles]) =>
    !reach || roles.includes(reach) ? { login: profile, profile, roles } : [],
  ),
];

function expectedOf({ needs, reserved, silent, shows }, { roles, profile }) {
  const isOpen = [ANYONE, ANY_CREDENTIAL, NO_ROLE].includes(needs);
  if (!isOpen && !choicesOf(needs).some((choice) => choice.every((role) => roles.includes(role))))
    return silent || shows ? 'withheld' : 'FORBIDDEN';
  return reserved && profile !== 'admin' ? 'NEEDS_FULL_ADMINISTRATOR' : 'given';
}

const hasValue = (data) => (typeof data === 'object' ? Object.values(data ?? {}).some(hasValue) : true);

function outcomeOf({ silent, shows, fails }, { data, errors }) {
  if (errors) return errors[0].originalError?.code ?? errors[0].message;
  const [problem] = Object.values(data)[0]?.userErrors ?? [];
  if (problem && !fails) return problem.code;
  return (shows ? JSON.stringify(data).includes(shows) : !silent || hasValue(data)) ? 'given' : 'withheld';
}

describeWithSlapd('each caller gets what the table says', () => {
  const origin = { address: '127.0.0.1', userAgent: null };
  const [secrets, ids] = [new Map(), new Map()];
  let varco, syncEnded, signInNewcomer;

  beforeAll(async () => {
    const callers = [...new Map(TABLE.flatMap(callersFor).map((caller) => [caller.login, caller])).values()];
    const ordinary = { groups: ['staff'], profiles: ['basic'] };
    // So that a delegated write fails for no other reason than its gateway role.
    const administered = words('doc.read doc.write doc.sign').map((role) => ({ role, kind: 'administer' }));
    const policy = {
      dimensions: [
        { key: 'unit', type: 'tree', values: ['A', 'B'] },
        { key: 'spare', type: 'string' },
      ],
      areas: [
        {
          key: 'docs',
          functions: [
            { key: 'doc', dimensions: ['unit'], roles: words('doc.read doc.write doc.sign spare') },
            { key: 'spare' },
          ],
        },
        { key: 'spare' },
      ],
      profiles: [{ key: 'basic', rights: ['doc.read'], profiles: ['included'] }, { key: 'included' }, { key: 'spare' }],
      groups: [{ key: 'staff', rights: ['doc.write'], profiles: ['basic'] }, { key: 'spare' }],
      users: [
        { login: 'other', email: 'other@example.org', rights: ['doc.write', 'doc.sign'], ...ordinary },
        { login: 'robot', service: true },
        { login: 'author', profiles: ['varco.admin'] },
        ...words('gone signer newcomer'),
        ...callers.map(({ login, profile, roles }) => ({
          login,
          ...ordinary,
          ...(profile && { profiles: ['basic', `varco.${profile}`] }),
          rights: [...administered, ...(profile ? [] : roles.map((role) => `varco.${role}`))],
        })),
      ],
    };
    // The first sync warns that this login looks like "newcomer".
    const { environment } = await startSlapd(tree(person('listed'), person('newcorner')));
    const gateway = await serve({ policy, environment });
    varco = gateway.varco;
    const author = gateway.as('author');
    const change = async (call, more = '') => {
      const [payload] = Object.values(await author(`mutation { ${call} { userErrors { code } ${more} } }`));
      expect(payload.userErrors).toEqual([]);
      return payload;
    };
    const held = 'id key rights { nodes { id } } profiles { nodes { id } }';
    const holders = await author(
      `{ user(login: "other") { ${held} } group(key: "staff") { ${held} } profile(key: "basic") { ${held} } }`,
    );
    for (const { id, key, rights, profiles } of Object.values(holders))
      ids.set(`<${key}>`, id).set(`<${key} right>`, rights.nodes[0].id).set(`<${key} link>`, profiles.nodes[0].id);
    const others = await author(
      '{ role(key: "doc.read") { id } dimension(key: "unit") { id } change(revision: 1) { id } }',
    );
    ids.set('<doc.read>', others.role.id).set('<unit>', others.dimension.id).set('<change>', others.change.id);
    const runs = '{ directoryRuns(first: 1) { nodes { finishedAt } } }';
    syncEnded = () => until(async () => expect((await author(runs)).directoryRuns.nodes[0].finishedAt).not.toBeNull());
    const sync = (call) => change(call).then(syncEnded);
    await change('groupCreate(input: { key: "third" })');
    await change('userDelete(login: "gone")');
    await change('apiKeyCreate(login: "robot", name: "key")');
    await sync('directorySync');
    await sync('directorySync(dryRun: true)');
    await change('directorySettingsUpdate(input: { userBases: ["ou=none,dc=example,dc=com"] })');
    await sync('directorySync(dryRun: true)');
    await change('directorySettingsUpdate(input: { userBases: [] })');

    await change(`passwordReset(login: "signer", password: "${PASSWORD}")`);
    const { oneTimePassword } = await change('passwordReset(login: "newcomer")', 'oneTimePassword');
    const signIn = 'mutation($password: String!) { login(login: "newcomer", password: $password) { token } }';
    signInNewcomer = async () =>
      secrets.set('newcomer', (await gateway.anonymous(signIn, { password: oneTimePassword })).login.token);
    await signInNewcomer();
    await Promise.all(callers.map(async ({ login }) => secrets.set(login, await keyFor(varco, login))));
  });

  /** Without HTTP, which would make the thousands of cells too slow. */
  async function resultOf(document, login) {
    const identity = await varco.authenticator.identify(secrets.get(login), origin);
    const reader = identity && new PolicyReader(varco, identity.caller, 'en');
    const stream = { ready: async () => true };
    const request = { schema, document, contextValue: { varco, origin, language: 'en', identity, reader, stream } };
    if (document.definitions[0].operation !== 'subscription') return execute(request);
    const events = await subscribe(request);
    return events.errors ? events : (await events.next().finally(() => events.return())).value;
  }

  it.each(TABLE)('$field: $needs', async (entry) => {
    const { field, needs, source } = entry;
    const document = parse(source.replace(/<.+?>/g, (name) => ids.get(name)));
    expect(validate(schema, document)).toEqual([]);
    const expected = {
      stranger: needs === ANYONE ? 'given' : 'UNAUTHENTICATED',
      // The newcomer has yet to change a one-time password.
      newcomer: [ANYONE, ANY_CREDENTIAL].includes(needs) ? 'given' : 'PASSWORD_CHANGE_REQUIRED',
      ...Object.fromEntries(callersFor(entry).map((caller) => [caller.login, expectedOf(entry, caller)])),
    };
    const outcomes = {};
    for (const login in expected) {
      outcomes[login] = outcomeOf(entry, await resultOf(document, login));
      if (field === 'Mutation.directorySync' && outcomes[login] === 'given') await syncEnded();
    }
    if (field === 'Mutation.logout') await signInNewcomer();
    expect([source, outcomes]).toEqual([source, expected]);
  });
});
