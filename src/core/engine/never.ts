import { isValidAt, type RightKind, type RoleRecord } from '../model/records';
import { evaluate, type Context } from '../rules/evaluate';
import { and, FALSE, not, or, TRUE, type Rule } from '../rules/rule';
import { Engine } from './engine';
import { valuesOfUser } from './formula';
import { slotOf, type Holder, type User } from './holder';
import { Situations, type Condition, type Situation } from './situations';
import type { Snapshot } from './snapshot';
import { bundlesOf, instantsOf, reachedFrom, recordsOn } from './walks';

/** The claim that nobody has a role where a rule holds, at any time from one on. */
export interface Never {
  readonly role: RoleRecord;
  readonly kind: RightKind;
  readonly where: Rule;
  readonly from: number;
  /** By id. */
  readonly exceptUsers: ReadonlySet<number>;
  readonly exceptGroups: ReadonlySet<number>;
}

export interface Breach extends Situation {
  readonly user: User;
}

/** The first user who breaks the claim, or for whom it cannot be proven. Undefined only with proof for all. */
export function breachOf(snapshot: Snapshot, never: Never): Breach | undefined {
  const { role, kind, exceptUsers } = never;
  const [situations, slot] = [new Situations(snapshot), slotOf(role.id, kind)];
  const instantsFor = instantsOfUsers(snapshot, never);
  const mayHaveRole = (user: User) =>
    user.rightsIn(slot, 'ALLOW').length > 0 || user.targetIds.some((id) => snapshot.holderThatMayGrant(id, slot));
  for (const user of snapshot.livingUsers()) {
    if (exceptUsers.has(user.record.id) || !mayHaveRole(user)) continue;
    const situation = situations.find(breaks(snapshot, never, user), instantsFor(user));
    if (situation) return { user, ...situation };
  }
  return undefined;
}

/** The instants at which a user's answer may change. Those behind a group or a profile are gathered once. */
function instantsOfUsers(snapshot: Snapshot, { role, kind, from }: Never): (user: User) => Set<number> {
  const behind = new Map<number, Set<number>>();
  for (const bundle of bundlesOf(snapshot))
    behind.set(bundle.record.id, instantsOf(recordsOn(reachedFrom(snapshot, bundle), role, kind), from));
  return (user) => {
    const instants = instantsOf([user.record, ...recordsOn([user], role, kind)], from);
    for (const id of user.targetIds) for (const instant of behind.get(id) ?? []) instants.add(instant);
    return instants;
  };
}

/** False only with proof that the rule is met for no user, which would leave a claim nothing to say. */
export function canBeMet(snapshot: Snapshot, where: Rule): boolean {
  const situations = new Situations(snapshot);
  return snapshot
    .livingUsers()
    .some((user) => situations.find((_, context) => meets(snapshot, where, user, context), [0]));
}

/** It reads as a denial's rule does: a value that the user lacks does not take them out of it. */
const meets = ({ domains }: Snapshot, where: Rule, user: User, context: Context): Rule =>
  evaluate(where, domains, context, valuesOfUser(user.record), false);

const breaks =
  (snapshot: Snapshot, { role, kind, where, exceptGroups }: Never, user: User): Condition =>
  (time, context) => {
    const held = new Engine(snapshot, time).check(user, role, kind, context).remainder;
    if (held === FALSE) return FALSE;
    const excepted = exceptGroups.size > 0 ? membership(snapshot, user, exceptGroups, time, context) : FALSE;
    return and(and(meets(snapshot, where, user, context), held), not(excepted));
  };

/** Where the user is in one of the groups. A link's rule counts as it is written: striking out would except more. */
function membership(snapshot: Snapshot, user: User, ids: ReadonlySet<number>, time: number, context: Context): Rule {
  const values = valuesOfUser(user.record);
  const known = new Map<Holder, Rule>();
  function of(holder: Holder): Rule {
    if (ids.has(holder.record.id)) return TRUE;
    let member = known.get(holder);
    if (member) return member;
    member = FALSE;
    for (const { record, rule } of holder.links) {
      const group = isValidAt(record, time) && snapshot.groups.byId(record.toId);
      if (group) member = or(member, and(evaluate(rule, snapshot.domains, context, values, true), of(group)));
    }
    known.set(holder, member);
    return member;
  }
  return snapshot.condensed(of(user));
}
