import fc from 'fast-check';
import { namedValues, rules, sometimes, sparse, weighted } from './arbitrary-rules';
import {
  ATTRIBUTES,
  DECLARED,
  DIMENSIONS,
  EDGES,
  EMAILS,
  FUNCTIONS,
  GROUPS,
  LOGINS,
  PROFILES,
  ROLES,
} from './vocabulary';

const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
const someValues = (odds, keys) =>
  sparse(Object.fromEntries(keys.map((key) => [key, sometimes(odds, namedValues(key))])));

const windows = fc.constantFrom(
  ...EDGES.flatMap((edge) => [{ validFrom: edge }, { validUntil: edge }]),
  { validFrom: EDGES[0], validUntil: EDGES[2] },
  { validFrom: '2026-06-02', validUntil: '2026-06-02' },
);
export const validities = weighted([5, fc.constant({})], [1, windows]);

const limits = (keys) =>
  merged(weighted([1, fc.constant({})], [keys?.length === 0 ? 0 : 2, sparse({ rule: rules(keys) })]), validities);

/** One entry of `rights` or `denials`. */
export const rights = (roles = ROLES) =>
  merged(
    fc.oneof(...roles.map((role) => merged(fc.constant({ role }), limits(DECLARED[role])))),
    sparse({ kind: sometimes(3, fc.constant('administer')) }),
  );

/** One entry of `groups` or `profiles`, where `field` is `group` or `profile`. */
export const links = (field, targets) => merged(sparse({ [field]: fc.constantFrom(...targets) }), limits());

export const attributes = someValues(2, ATTRIBUTES);

/** Each value's parent comes earlier in `keys`, so there is no cycle; the list is then shuffled. */
function listedValues(keys, factKeys, isTree) {
  const value = (key, index) =>
    sparse({
      key: fc.constant(key),
      parent: fc.constantFrom(...(isTree ? keys.slice(0, index) : []), undefined),
      facts: someValues(2, factKeys),
    });
  const order = fc.shuffledSubarray([...keys.keys()], { minLength: keys.length });
  return fc.tuple(fc.tuple(...keys.map(value)), order).map(([values, indexes]) => indexes.map((at) => values[at]));
}

const LISTED = {
  unit: listedValues(DIMENSIONS.unit.named, ['year'], true),
  owner: listedValues(['Ann', 'günter'], ['unit', 'year']),
  project: listedValues(['P1', 'P2'], ['unit', 'year', 'owner']),
};

/** The `dimensions` of a policy: always the same keys, with a random tree and random facts. */
export const dimensions = fc.tuple(
  ...Object.entries(DIMENSIONS).map(([key, { named, others, ...definition }]) =>
    merged(fc.constant({ key, ...definition }), sparse({ values: LISTED[key] ?? fc.constant(undefined) })),
  ),
);

/** The content of a valid policy file. Fewer `roles` make rights and denials meet more often. */
export function policies({ roles = ROLES } = {}) {
  const list = (entry, maxLength, selector) =>
    fc.uniqueArray(entry, { maxLength, size: 'max', selector }).map((entries) => entries.map(shortened));
  const rightList = (most) => list(rights(roles), most, ({ role, kind }) => `${role} ${kind}`);
  const builtIn = links('profile', ['varco.admin', 'varco.auditor', 'varco.service']);
  const profiles = list(weighted([7, links('profile', PROFILES)], [1, builtIn]), 2, ({ profile }) => profile);
  const holdings = { profiles, rights: rightList(roles.length), denials: rightList(Math.ceil(roles.length / 2)) };
  const user = (login) =>
    merged(
      sparse({
        login: fc.constant(login),
        email: sometimes(2, fc.constantFrom(...EMAILS)),
        attributes,
        blocked: sometimes(12, fc.constant(true)),
        groups: list(links('group', GROUPS), 2, ({ group }) => group),
        ...holdings,
      }),
      validities,
    );
  return sparse({
    dimensions,
    areas: fc.constant([{ key: 'office', functions: FUNCTIONS }]),
    profiles: fc.tuple(
      ...PROFILES.map((key) => sparse({ key: fc.constant(key), rights: rightList(roles.length + 1) })),
    ),
    groups: fc.tuple(...GROUPS.map((key) => sparse({ key: fc.constant(key), ...holdings }))),
    users: fc.tuple(...LOGINS.map(user)),
  }).map(withoutRulesOnTheWayToAdmin);
}

// Not structuredClone, whose objects belong to another realm under jest and print as [object Object].
export const copyOf = (policy) => JSON.parse(JSON.stringify(policy));

const shortened = (entry) => (Object.keys(entry).length === 1 ? Object.values(entry)[0] : entry);

/** Makes a policy valid again after links were added to it. */
export function withoutRulesOnTheWayToAdmin(given) {
  const policy = copyOf(given);
  const isAdmin = (link) => (link.profile ?? link) === 'varco.admin';
  const adminGroups = policy.groups.filter(({ profiles }) => profiles.some(isAdmin)).map(({ key }) => key);
  for (const { groups = [], profiles } of [...policy.groups, ...policy.users]) {
    for (const link of [...groups, ...profiles])
      if (isAdmin(link) || adminGroups.includes(link.group)) delete link.rule;
  }
  return policy;
}
