import fc from 'fast-check';
import { buildSchema } from '../../../src/api/graphql/schema';
import { forAll, Tally } from '../../core/engine/laws';
import {
  attributes,
  DECLARED,
  dimensions,
  FUNCTIONS,
  GROUPS,
  inFull,
  KINDS,
  leadsToAdmin,
  policies,
  ROLES,
  rules,
  withoutRulesOnTheWayToAdmin,
} from '../../reference';
import { sometimes, sparse, weighted } from '../../reference/arbitrary-rules';
import { readRule } from '../../reference/syntax';
import { truthOf } from '../../reference/truth';
import { editorOf, exported, group, mutation, profile, user } from '../../support/changes';
import { serve } from '../../support/gateway';
import { apply } from '../../support/nodes';
import { holdingsIn } from '../holdings';
import { BOSS, MUTATION_NAMES, withStored, writes } from './arbitrary-writes';
import { modelWithValuesToCome, NOW, trespasses } from './trespasses';

const GATEWAY = [
  'users.read',
  'groups.manage',
  'profiles.manage',
  'profiles.read',
  'contexts.assign',
  'import.run',
  'changes.read',
  'catalog.extend',
  'values.extend',
].map((name) => `varco.${name}`);

const administration = (role) =>
  weighted(
    [1, fc.constant([])],
    [5, fc.constant([{ role, kind: 'administer' }])],
    [5, rules(DECLARED[role], { depth: 1 }).map((rule) => [{ role, kind: 'administer', rule }])],
  );

/** Such a boss gets many links through, and all hangs on the one role. */
const allBut = (limited) =>
  fc.tuple(
    ...ROLES.map((role) => (role === limited ? administration(role) : fc.constant({ role, kind: 'administer' }))),
  );

const bosses = fc
  .tuple(
    attributes,
    fc.subarray(GROUPS, { maxLength: 1 }),
    sometimes(5, rules(['unit'], { depth: 0 })),
    fc.oneof(fc.tuple(...ROLES.map(administration)), ...ROLES.slice(0, 2).map(allBut)),
  )
  .map(([attributes, groups, rule, administered]) => ({
    login: BOSS,
    attributes,
    groups,
    profiles: [],
    rights: [...GATEWAY, { role: 'varco.users.manage', rule }, ...administered.flat()],
  }));

/** The boss is no full administrator, and `root` is one, whose writes give the boss something to revert. */
function withBoss(policy, boss) {
  const users = [
    ...policy.users,
    { ...boss, groups: boss.groups.filter((key) => !leadsToAdmin(policy, key)) },
    { login: 'root', profiles: ['varco.admin'] },
  ];
  return withoutRulesOnTheWayToAdmin({ ...policy, users });
}

/** Those that a write may pick. A full administrator could make the boss one, or cease to be one. */
function recordsFor(actor, records) {
  const isOffLimits = actor === BOSS ? /"role":"varco\.(?!users)/ : /varco\.admin|boss/;
  return records.filter(({ pair }) => !isOffLimits.test(JSON.stringify(pair)));
}

it('the random writes go through every mutation of the policy', () => {
  const mutations = Object.values(buildSchema().getMutationType().getFields());
  const ofPolicy = mutations
    .filter(({ args }) => args.some(({ name }) => name === 'ifRevision'))
    .map(({ name }) => name);
  expect(MUTATION_NAMES.toSorted()).toEqual(ofPolicy.sort());
});

it('no accepted write changes a decision outside what its caller administers, or gives the caller a right', async () => {
  const tally = new Tally();
  const steps = fc.array(fc.tuple(writes, fc.constantFrom(BOSS, BOSS, BOSS, BOSS, BOSS, 'root')), {
    minLength: 60,
    maxLength: 60,
  });
  await forAll(
    28,
    [fc.oneof(policies(), policies({ roles: ROLES.slice(0, 2) })), bosses, steps].map(fc.noBias).map(fc.noShrink),
    async (policy, boss, sequence) => {
      const { varco, as } = await serve({ policy: withBoss(policy, boss), clock: () => NOW });
      let [before, revision, records] = [await exported(varco), 2, undefined];
      for (const [[name, given], actor] of sequence) {
        // A full administrator could make the boss one, or rename the boss.
        if (actor === 'root' && /varco\.admin|boss|Rename/.test(JSON.stringify([name, given]))) continue;
        let args = name === 'changeRevert' ? { revision: revision - given.revision } : given;
        if (JSON.stringify(given).includes('"stored"'))
          args = withStored(given, recordsFor(actor, (records ??= await holdingsIn(as('root')))));
        const { data, errors } = await as(actor).reply(mutation(name, args));
        expect(
          errors?.filter(({ extensions }) => !['FORBIDDEN', 'UNAUTHENTICATED'].includes(extensions.code)) ?? [],
        ).toEqual([]);
        for (const { code } of data?.[name].userErrors ?? []) tally.note(code);
        const after = await exported(varco);
        const models = data?.[name].changed ? [before, after].map(modelWithValuesToCome) : undefined;
        if (!models) expect(JSON.stringify(after)).toBe(JSON.stringify(before));
        else if (actor === BOSS && !isFullAdministrator(models[0])) {
          tally.note(name);
          for (const { from, to } of (/linksAdd|linksSet/.test(name) && args.links) || [])
            tally.note(`${from.type} in ${to.type}`);
          tally.note('strict', JSON.stringify(args).includes('"strict":true'));
          expect([name, args, trespasses(...models, tally).next().value]).toEqual([name, args, undefined]);
        }
        [before, revision, records] = [after, data?.[name].revision ?? revision, models ? undefined : records];
      }
    },
  );

  const accepted = [
    ...['rightsAdd', 'rightsSet', 'rightUpdate', 'rightsDelete', 'rightsRemove'],
    ...['linksAdd', 'linksSet', 'linkUpdate', 'linksDelete', 'linksRemove'],
    ...['GROUP in GROUP', 'PROFILE in PROFILE', 'strict'],
    'contextsAssign',
    'changeRevert',
    'policyApply',
    'userUpdate',
    'userCopy',
    'userDelete',
  ];
  expect(
    tally.rarerThan(2, [
      ...accepted,
      'gain',
      'loss',
      'NOT_ADMINISTERED',
      'NOT_COVERED',
      'CYCLE',
      'OWN_RIGHTS',
      'NEEDS_FULL_ADMINISTRATOR',
    ]),
  ).toEqual([]);
});

const isFullAdministrator = (model) => model.truth({ login: BOSS, role: 'varco.directory.test', time: NOW }) === true;

/** Who administers a role where `false` does not administer it, and may not even write a rule that applies nowhere. */
const isNotPlainlyFalse = (text) => truthOf(readRule(text), { dimensions: new Map(), context: {} }) !== false;

it('a plain write within what its caller administers is accepted', async () => {
  const cases = fc.oneof(
    ...ROLES.slice(0, 3).map((role) =>
      sparse({
        role: fc.constant(role),
        scope: rules(DECLARED[role], { withUser: false }).filter(isNotPlainlyFalse),
        part: rules(DECLARED[role]),
        kind: fc.constantFrom(...KINDS),
      }),
    ),
  );
  const { varco, as } = await serve({ policy: { users: [BOSS] } });
  const editor = editorOf(as(BOSS));
  let run = 0;
  await forAll(25, [dimensions, attributes, cases], async (definitions, attributes, { role, scope, part, kind }) => {
    // The login of a deleted user stays reserved.
    const [login, newLogin] = [`ann${++run}`, `anna${run}`];
    const boss = { login: BOSS, rights: [...GATEWAY, 'varco.users.manage', { role, kind: 'administer', rule: scope }] };
    const policy = {
      dimensions: definitions,
      areas: [{ key: 'office', functions: FUNCTIONS }],
      profiles: [
        { key: 'own', rights: [], profiles: [] },
        { key: 'wide', rights: [role] },
      ],
      groups: ['team', { key: 'faculty', profiles: ['wide'] }],
      users: [boss, { login, attributes }],
    };
    await apply(varco, inFull(policy));
    const rule = `(${scope}) and (${part})`;
    const rights = [
      ...[user(login), group('team'), profile('own')].map((holder) => ({ holder, role, kind })),
      ...[user(login), group('team')].map((holder) => ({ holder, role, kind, effect: 'DENY' })),
    ];
    const links = [
      ...[user(login), group('team'), profile('own')].map((from) => ({ from, to: profile('wide'), rule })),
      { from: group('team'), to: group('faculty'), rule, strict: true },
    ];
    const another = (record) => ({ ...record, rule, validUntil: '2099-12-31' });
    const changed = [
      await editor.accept('rightsSet', { rights: rights.map((right) => ({ ...right, rule })) }),
      await editor.accept('linksSet', { links: [...links, { from: user(login), to: group('team') }] }),
      await editor.accept('rightsAdd', { rights: rights.map(another) }),
      await editor.accept('linksAdd', { links: links.map(another) }),
      await editor.accept('userRename', { login, newLogin }),
      await editor.accept('groupDelete', { key: 'team', unlink: true }),
      await editor.accept('userDelete', { login: newLogin }),
    ].map((payload) => payload.changed);
    expect(changed).toEqual([5, 5, 5, 4, 1, 10, 7]);
  });
});
