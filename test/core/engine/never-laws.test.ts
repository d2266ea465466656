import fc from 'fast-check';
import { breachOf } from '../../../src/core/engine/never';
import { parseRule } from '../../../src/core/rules/parse';
import { DECLARED, GROUPS, instants, KINDS, LOGINS, policies, ROLES, rules } from '../../reference';
import { ReferenceNever } from '../../reference/never';
import { snapshotFrom } from './in-memory';
import { forAll, Tally } from './laws';

const claimsAbout = (role) =>
  fc.array(
    fc.record({
      role: fc.constant(role),
      kind: fc.constantFrom('USE', ...KINDS),
      where: fc.oneof(fc.constant('true'), rules(DECLARED[role]), rules(DECLARED[role], { depth: 1 })),
      from: instants,
      exceptUsers: fc.subarray(LOGINS, { maxLength: 1 }),
      exceptGroups: fc.subarray(GROUPS, { maxLength: 2 }),
    }),
    { minLength: 4, maxLength: 4 },
  );

const cases = fc.oneof(...ROLES.map((role) => fc.tuple(policies({ roles: [role] }), claimsAbout(role))));

function breachIn(snapshot, { role, where, exceptUsers, exceptGroups, ...rest }) {
  return breachOf(snapshot, {
    ...rest,
    role: snapshot.roles.byKey(role),
    where: parseRule(where),
    exceptUsers: new Set(exceptUsers.map((login) => snapshot.user(login).record.id)),
    exceptGroups: new Set(exceptGroups.map((key) => snapshot.groups.byKey(key).record.id)),
  });
}

it('a claim is proven exactly if no request breaks it, and else is shown broken at the first instant', async () => {
  const tally = new Tally();
  await forAll(90, [cases], async ([policy, claims]) => {
    const snapshot = await snapshotFrom(policy);
    for (const claim of claims) {
      const model = new ReferenceNever(policy, claim);
      const breakers = [];
      // One user at a time, so that the first to break it hides no other.
      for (const login of LOGINS) {
        const exceptUsers = [...claim.exceptUsers, ...LOGINS.filter((other) => other !== login)];
        const breach = breachIn(snapshot, { ...claim, exceptUsers });
        expect([claim, login, breach?.time]).toEqual([claim, login, model.firstBreach(login)]);
        if (!breach) {
          const isBrokenWith = (change) => !!breachIn(snapshot, { ...claim, exceptUsers, ...change });
          tally.note('saved by where', isBrokenWith({ where: 'true' }));
          tally.note('saved by a group', isBrokenWith({ exceptGroups: [] }));
          tally.note('saved by the time', isBrokenWith({ from: 0 }));
          continue;
        }
        breakers.push(login);
        const request = Object.fromEntries(breach.values);
        expect([claim, login, request, model.isBrokenBy(login, request, breach.time)]).toEqual([
          claim,
          login,
          request,
          true,
        ]);
        tally.note('broken later', breach.time > claim.from);
        tally.note('broken in some contexts', breach.values.size > 0);
        tally.note('broken by a member elsewhere', model.isMember(login, {}, breach.time) !== false);
      }
      expect(breachIn(snapshot, claim)?.user.record.login).toBe(breakers[0]);
      tally.note('proven', breakers.length === 0);
    }
  });
  const saved = ['saved by where', 'saved by a group', 'saved by the time'];
  const broken = ['broken later', 'broken in some contexts', 'broken by a member elsewhere'];
  expect(tally.rarerThan(5, ['proven', ...saved, ...broken])).toEqual([]);
});
