import fc from 'fast-check';
import { changeReport } from '../../../src/read/change-report';
import { exportPolicy } from '../../../src/sources/policy-file/export';
import { replacementOf } from '../../../src/sources/policy-file/replacement';
import { snapshotFrom } from '../../core/engine/in-memory';
import { runs } from '../../core/engine/laws';
import { contexts, copyOf, EDGES, KINDS, LOGINS, policies, ReferenceModel } from '../../reference';
import { readRule } from '../../reference/syntax';
import { truthOf } from '../../reference/truth';
import { contextsOver, universeOf } from '../../reference/universe';

const ROLES = ['invoice.approve', 'report.read', 'supplier.read'];
const NOW = Date.parse(EDGES[0]) - 1;
const INSTANTS = [NOW, ...EDGES.map(Date.parse)];
const MEMBER = { login: 'Ann', email: 'bob', attributes: { unit: 'B', year: 3, owner: 'günter' }, groups: ['staff'] };

const withoutFacts = (dimensions) =>
  dimensions.map(({ values, ...rest }) => ({
    ...rest,
    ...(values && { values: values.map(({ facts, ...value }) => value) }),
  }));

/** Two policies, of which the second keeps some sections of the first, and may lack a user or have one more. */
const pairs = (fit = (pair) => pair) =>
  fc
    .tuple(policies({ roles: ROLES }), policies({ roles: ROLES }), fc.subarray(['dimensions', 'profiles']), fc.nat(5))
    .map(([first, second, kept, gone]) => {
      const pair = copyOf([
        first,
        { ...second, ...Object.fromEntries(kept.map((section) => [section, first[section]])) },
      ]);
      pair[gone]?.users.pop();
      return fit(pair);
    });

async function compare(pair) {
  const [old, next] = [await snapshotFrom(pair[0]), await snapshotFrom(pair[1])];
  const { before, after, edits } = replacementOf(old, next, NOW);
  expect(exportPolicy(after)).toEqual(exportPolicy(next));
  return [...(await changeReport({ before, after, edits, time: NOW })).impact];
}

function* questionsFor(login) {
  for (const role of ROLES) for (const kind of KINDS) for (const time of INSTANTS) yield { login, role, kind, time };
}

const entriesFor = (impact, { role, kind, time }) =>
  impact.filter(
    (entry) =>
      entry.role === role &&
      entry.kind === kind &&
      (entry.from === null || Date.parse(entry.from) <= time) &&
      (entry.until === null || time < Date.parse(entry.until)),
  );

/** In every complete context, `gained` and `lost` hold exactly where the two models differ. Gives how often they do. */
function expectExact(impact, pair, login) {
  const models = pair.map((policy) => new ReferenceModel(policy));
  const universe = universeOf(models.map(({ policy }) => policy));
  let differences = 0;
  for (const question of questionsFor(login)) {
    const [entry, ...others] = entriesFor(impact, question);
    if (others.length > 0) throw new Error(`Periods overlap: ${JSON.stringify([entry, ...others])}`);
    const rules = [entry?.lost, entry?.gained].map((text) => (text ? readRule(text) : false));
    for (const context of contextsOver(universe, models[0].dimensionsOf(question.role))) {
      const allowed = models.map((model) => model.truthIn(context, question) === true);
      differences += Number(allowed[0] !== allowed[1]);
      for (const [side, { policy }] of models.entries()) {
        const world = { dimensions: policy.dimensions, context, user: models[side].user(login) };
        if ((truthOf(rules[side], world) === true) !== (allowed[side] && !allowed[1 - side]))
          throw new Error(JSON.stringify({ question, context, allowed, entry }));
      }
    }
  }
  return differences;
}

it('a diff says exactly who gains and loses what, where and when', async () => {
  let differences = 0;
  const plain = pairs((pair) => pair.map((policy) => ({ ...policy, dimensions: withoutFacts(policy.dimensions) })));
  await fc.assert(
    fc.asyncProperty(plain, async (pair) => {
      const impact = await compare(pair);
      for (const login of LOGINS)
        differences += expectExact(
          impact.filter((entry) => entry.login === login),
          pair,
          login,
        );
    }),
    runs(15),
  );
  expect(differences).toBeGreaterThan(1000);
});

it('a diff says what any member of an empty group would gain and lose', async () => {
  let differences = 0;
  const empty = pairs(([old, next]) =>
    [old, next].map((policy) => ({ ...policy, dimensions: old.dimensions, users: [] })),
  );
  await fc.assert(
    fc.asyncProperty(empty, async (pair) => {
      const impact = (await compare(pair)).filter(({ group }) => group === 'staff');
      differences += expectExact(
        impact,
        pair.map((policy) => ({ ...policy, users: [MEMBER] })),
        'Ann',
      );
    }),
    runs(40),
  );
  expect(differences).toBeGreaterThan(300);
});

it.each([
  ['a user', false],
  ['a member of an empty group', true],
])('a diff misses no check of %s that changes, be it incomplete or completed by facts', async (_, isMember) => {
  let differences = 0;
  await fc.assert(
    fc.asyncProperty(pairs(), fc.array(contexts(), { minLength: 12, maxLength: 12 }), async (pair, given) => {
      const impact = await compare(pair.map((policy) => (isMember ? { ...policy, users: [] } : policy)));
      const models = pair.map((policy) => new ReferenceModel(isMember ? { ...policy, users: [MEMBER] } : policy));
      for (const question of (isMember ? ['Ann'] : LOGINS).flatMap((login) => [...questionsFor(login)])) {
        const [entry] = entriesFor(
          impact.filter(({ login, group }) => (isMember ? group === 'staff' : login === question.login)),
          question,
        );
        for (const context of given) {
          const [was, is] = models.map((model) => model.truth({ ...question, context }) === true);
          differences += Number(was !== is);
          if (was !== is && !entry?.[is ? 'gained' : 'lost'])
            throw new Error(JSON.stringify({ question, context, is }));
        }
      }
    }),
    runs(40),
  );
  expect(differences).toBeGreaterThan(100);
});

it('a policy does not differ from itself', () =>
  fc.assert(
    fc.asyncProperty(policies(), async (policy) => {
      const reversed = { ...policy, groups: policy.groups.toReversed(), users: policy.users.toReversed() };
      expect(replacementOf(await snapshotFrom(policy), await snapshotFrom(reversed), NOW).edits).toEqual([]);
    }),
    runs(20),
  ));

describe('a change of the catalogue alone', () => {
  const impactOf = async (dimensions, rule, users = []) => {
    const areas = [{ key: 'a', functions: [{ key: 'f', dimensions: ['d'], roles: ['r'] }] }];
    const groups = [{ key: 'g', rights: [{ role: 'r', rule }] }];
    return compare(
      dimensions.map((d) => ({ dimensions: [{ key: 'd', userAttribute: true, ...d }], areas, groups, users })),
    );
  };
  const tree = (parent) => ({ type: 'tree', values: ['A', { key: 'B', parent }] });

  it("shows what a member may gain by a rule on the member's own unit, though the group has a blocked one", async () => {
    const users = [{ login: 'gone', blocked: true, groups: ['g'] }];
    expect(await impactOf([tree(null), tree('A')], 'd within user.d', users)).toMatchObject([
      { group: 'g', gained: 'd within user.d and d = "B"', dependsOnMember: true },
    ]);
    const cased = [{ type: 'string' }, { type: 'string', ignoreCase: true }];
    expect(await impactOf(cased, 'd = user.d')).toMatchObject([{ gained: 'd = user.d', dependsOnMember: true }]);
  });

  it.each([
    [{ type: 'date' }, { type: 'string' }, 'd != "2026-01-01"'],
    [tree(null), { type: 'string' }, 'd != "A"'],
  ])('shows a rule as lost and gained whole where its dimension is of another type: %j', async (was, is, rule) => {
    expect(await impactOf([was, is], rule, [{ login: 'ada', groups: ['g'] }])).toMatchObject([
      { gained: rule, lost: rule },
    ]);
  });
});
