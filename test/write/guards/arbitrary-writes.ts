import fc from 'fast-check';
import {
  attributes,
  DECLARED,
  EDGES,
  EMAILS,
  GROUPS,
  KINDS,
  LOGINS,
  NOTES,
  PROFILES,
  ROLES,
  rules,
} from '../../reference';
import { merged, sometimes, sparse, weighted } from '../../reference/arbitrary-rules';
import { typeOf } from '../holdings';

export const BOSS = 'boss';

const one = (...values) => fc.constantFrom(...values);
const fixed = fc.constant;
const login = one(...LOGINS, ...LOGINS, BOSS, 'new');
const groupKey = one(...GROUPS, ...GROUPS, 'new');
const profileKey = one(...PROFILES, ...PROFILES, 'new', 'varco.admin', 'varco.auditor');
const named = (type, key) => sparse({ type: fixed(type), key });
const [user, group, profile] = [named('USER', login), named('GROUP', groupKey), named('PROFILE', profileKey)];
const edge = sometimes(4, one(null, ...EDGES));
const ruleOver = (keys) => weighted([1, one(undefined, null)], [3, rules(keys, { depth: 1 })]);
const list = (item) => fc.array(item, { minLength: 1, maxLength: 2 });

const rightKey = (role) =>
  sparse({
    holder: fc.oneof(user, user, group, profile),
    role: fixed(role),
    kind: one('USE', ...KINDS),
    effect: one('ALLOW', 'ALLOW', 'DENY'),
  });
const note = sometimes(5, one(null, ...NOTES));
const limits = (keys) => sparse({ rule: ruleOver(keys), validFrom: edge, validUntil: edge, note });
const linkKey = fc.oneof(
  ...[group, profile].flatMap((to) => [user, group].map((from) => sparse({ from, to }))),
  sparse({ from: user, to: group }),
  sparse({ from: profile, to: profile }),
  sparse({ from: named('PROFILE', one(...PROFILES)), to: named('PROFILE', one(...PROFILES)) }),
);
const linkLimits = merged(limits(['unit', 'year', 'owner']), sparse({ strict: sometimes(2, fc.boolean()) }));

export const rightInputs = (role) => merged(rightKey(role), limits(DECLARED[role]));
export const linkInputs = merged(linkKey, linkLimits);

const pick = fc.noBias(fc.nat());

/** Stands for the id of a stored record, mostly of this type, until `withStored` reads one. */
function idOf(type) {
  const other = type === 'right' ? 'link' : 'right';
  return sparse({ stored: weighted([12, fixed(type)], [1, one(other, 'nothing')]), pick, asId: fixed(true) });
}

/** Likewise for the pair of a stored record, which a random one would seldom be. */
const pairOf = (type) => sparse({ stored: fixed(type), pick });

export const withStored = (args, records) =>
  JSON.parse(JSON.stringify(args), (_, value) => {
    if (!value?.stored) return value;
    const { stored, pick: index, asId, ...rest } = value;
    const candidates = records.filter((record) => typeOf(record) === stored);
    const record = candidates[index % candidates.length];
    return asId ? (record?.id ?? 'nonsense') : { ...(record?.pair ?? NO_PAIRS[stored]), ...rest };
  });

const NOBODY = { type: 'USER', key: 'nobody' };
const NO_PAIRS = { right: { holder: NOBODY, role: ROLES[0] }, link: { from: NOBODY, to: NOBODY } };

const rights = list(fc.oneof(...ROLES.map(rightInputs), merged(pairOf('right'), limits(['unit']))));
const links = list(weighted([2, linkInputs], [1, merged(pairOf('link'), linkLimits)]));

const account = {
  name: sometimes(3, fixed('Name')),
  email: sometimes(3, one(null, ...EMAILS)),
  attributes: sometimes(2, weighted([4, attributes], [1, fixed(null)])),
  blocked: sometimes(4, fc.boolean()),
  validFrom: edge,
  validUntil: edge,
};

const selection = fc.oneof(sparse({ inGroup: groupKey }), sparse({ logins: list(login) }), fixed({ login: '*' }));
const targets = fc.oneof(
  sparse({ groups: list(groupKey) }),
  sparse({ profiles: list(profileKey) }),
  fixed({ areas: ['office'] }),
);
const flags = { includeDenials: fc.boolean(), createMissingLinks: one(false, false, true) };
const assignment = fc.oneof(
  sparse({
    users: selection,
    targets,
    ...flags,
    operation: one('REPLACE', 'WIDEN', 'NARROW'),
    rule: rules(['unit'], { depth: 1 }),
    dimension: sometimes(2, fixed('unit')),
  }),
  sparse({ users: selection, targets, ...flags, operation: fixed('CLEAR'), dimension: sometimes(2, fixed('unit')) }),
  merged(
    fc.oneof(
      sparse({ users: selection, targets }),
      fixed({ targets: { rulesOfGroups: GROUPS, rulesOfProfiles: PROFILES } }),
    ),
    sparse({
      operation: fixed('SUBSTITUTE'),
      dimension: fixed('unit'),
      from: one('A', 'B'),
      to: one('C', 'D'),
      includeDenials: fc.boolean(),
    }),
  ),
);

const sheets = list(
  fc.tuple(login, one('', 'A', 'B'), one('', 'yes', 'no'), one('', ...GROUPS, 'staff [unit = user.unit]')),
).map((rows) => Buffer.from(['login,unit,blocked,groups', ...rows].join('\n')).toString('base64'));

const terms = (keys) => sparse({ rule: ruleOver(keys), validUntil: edge });
const entries = (entry) => sometimes(2, fc.array(entry, { maxLength: 2 }));
const rightEntries = entries(
  fc.oneof(
    ...ROLES.map((role) =>
      merged(sparse({ role: fixed(role), kind: one('use', 'administer') }), terms(DECLARED[role])),
    ),
  ),
);
const linkEntries = (field, key) => entries(merged(sparse({ [field]: key }), terms(['unit'])));
const ofProfile = { rights: rightEntries, profiles: linkEntries('profile', one(...PROFILES)) };
const ofHolder = { ...ofProfile, groups: linkEntries('group', one(...GROUPS)), denials: rightEntries };
const section = (fields) =>
  sometimes(
    2,
    sparse(fields).map((entry) => [entry]),
  );

/** Pruning keeps the two who write. */
const policyWrites = fc
  .tuple(
    sparse({
      users: section({ login: one(...LOGINS, 'new'), ...account, ...ofHolder }),
      groups: section({ key: groupKey, ...ofHolder }),
      profiles: section({ key: one(...PROFILES, 'new'), ...ofProfile }),
    }),
    one(false, false, false, true),
  )
  .map(([file, prune]) => ({
    text: JSON.stringify(prune ? { users: [...(file.users ?? []), BOSS, 'root'] } : file),
    prune,
    restoreUsers: true,
  }));

const keyed = (noun, key, create = {}, update = { name: 'Name' }, rest = {}) => ({
  [`${noun}Create`]: fixed({ input: { key: 'new', ...create } }),
  [`${noun}Update`]: sparse({ key, input: fixed(update) }),
  [`${noun}Rename`]: sparse({ key, newKey: fixed('other') }),
  [`${noun}Delete`]: sparse({ key, ...rest }),
});

const COMMON = {
  rightsAdd: sparse({ rights }),
  rightsSet: sparse({ rights }),
  rightUpdate: sparse({ id: idOf('right'), input: limits(['unit']) }),
  rightsDelete: sparse({ ids: list(idOf('right')) }),
  rightsRemove: sparse({ rights: list(fc.oneof(fc.oneof(...ROLES.map(rightKey)), pairOf('right'))) }),
  linksAdd: sparse({ links }),
  linksSet: sparse({ links }),
  linkUpdate: sparse({ id: idOf('link'), input: weighted([3, linkLimits], [1, sparse({ strict: fc.boolean() })]) }),
  linksDelete: sparse({ ids: list(idOf('link')) }),
  linksRemove: sparse({ links: list(fc.oneof(linkKey, pairOf('link'))) }),
  contextsAssign: sparse({ input: assignment }),
  userDelete: sparse({ login }),
  userCopy: sparse({
    from: one(...LOGINS, ...LOGINS, BOSS),
    to: one(...LOGINS, ...LOGINS, BOSS),
    replace: fc.boolean(),
  }),
  // How many revisions back.
  changeRevert: sparse({ revision: one(0, 0, 1, 2) }),
  userUpdate: sparse({ login, input: sparse(account) }),
  policyApply: policyWrites,
};

const OCCASIONAL = {
  userCreate: sparse({ input: sparse({ login: fixed('new'), ...account }) }),
  userRename: sparse({ login, newLogin: one('other', 'shared@example.org') }),
  usersImport: sparse({ input: sparse({ file: sheets, skipInvalid: fc.boolean(), replaceMemberships: fc.boolean() }) }),
  userBlock: sparse({ login }),
  userUnblock: sparse({ login }),
  userRestore: sparse({ login, withRights: fc.boolean() }),
  profileClone: sparse({ key: profileKey, input: fixed({ key: 'new' }) }),
  ...keyed('group', groupKey, {}, undefined, { unlink: fc.boolean() }),
  ...keyed('profile', profileKey, {}, undefined, { unlink: fc.boolean() }),
};

const RARE = {
  ...keyed('area', one('office', 'new')),
  ...keyed('function', one('invoice', 'new'), { area: 'office' }, { dimensions: ['unit'] }),
  ...keyed('role', one(...ROLES), { function: 'invoice' }, { function: 'supplier' }),
  ...keyed('dimension', one('unit', 'project'), { type: 'STRING' }, { ignoreCase: true }),
  authenticationParametersUpdate: fixed({ input: { minPasswordLength: 9 } }),
  directorySettingsUpdate: fixed({ input: { syncGroups: false } }),
  loginRelease: sparse({ login }),
  directoryRelease: sparse({ users: list(login) }),
  valuesCreate: fixed({ dimension: 'project', values: [{ key: 'P9' }] }),
  valueUpdate: sparse({ dimension: fixed('unit'), key: one('A', 'B'), input: sparse({ parent: one(null, 'C', 'D') }) }),
  valueRename: fixed({ dimension: 'unit', key: 'A', newKey: 'Z' }),
  valueDelete: fixed({ dimension: 'project', key: 'P1' }),
};

export const MUTATION_NAMES = Object.keys({ ...COMMON, ...OCCASIONAL, ...RARE });

const choices = (weight, table) => Object.entries(table).map(([name, args]) => [weight, fc.tuple(fixed(name), args)]);

/** A mutation's name and arguments, good or bad. */
export const writes = weighted(...choices(16, COMMON), ...choices(4, OCCASIONAL), ...choices(1, RARE));
