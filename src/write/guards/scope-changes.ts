import { NO_CONTEXT } from '../../core/engine/context';
import { Formula } from '../../core/engine/formula';
import type { WithRule } from '../../core/engine/holder';
import { OpenFormula } from '../../core/engine/open-formula';
import type { Snapshot } from '../../core/engine/snapshot';
import { instantsOf, reachedFrom, recordsOn, rolesTouched } from '../../core/engine/walks';
import type {
  LinkRecord,
  RightKind,
  RightOrLink,
  RightRecord,
  RoleRecord,
  UserRecord,
  Validity,
} from '../../core/model/records';
import { and, FALSE, not, TRUE, type Rule } from '../../core/rules/rule';

/** One state of a right, a denial or a link. */
export interface Side {
  /** Undefined where the record is absent. */
  readonly held: WithRule<RightOrLink> | undefined;
  /** Whose values `user.*` reads. Undefined is anyone's. */
  readonly user: UserRecord | undefined;
}

/** One record going from one state to another, whatever else its holder has. */
export interface Transition {
  readonly record: RightOrLink;
  /** In which to read what a link leads to. */
  readonly policy: Snapshot;
  readonly from: Side;
  readonly to: Side;
  /** The stretch of time that counts, if not all of the future. */
  readonly during?: Validity;
  /** A value that the user lacks is read as lacking, and not as any. It suits a change of the values themselves. */
  readonly exact?: boolean;
}

/** Where a record lets a role through, before and after, at some instant from now on. */
export interface ScopeChange {
  readonly role: RoleRecord;
  readonly before: Rule;
  readonly after: Rule;
}

export function* scopeChangesOf(
  transition: Transition,
  now: number,
  matters: (role: RoleRecord, kind: RightKind) => boolean,
): Generator<ScopeChange> {
  const { record, policy, from, to, during, exact } = transition;
  const target = record.entity === 'link' ? policy.holder(record.toId) : undefined;
  const beyond = target ? reachedFrom(policy, target) : [];
  const start = Math.max(now, during?.validFrom ?? now);
  for (const [role, kind] of rolesTouched(record, policy, target)) {
    if (!matters(role, kind)) continue;
    const dated = [...[from, to].flatMap(({ held }) => held?.record ?? []), ...recordsOn(beyond, role, kind)];
    for (const time of instantsOf(dated, start)) {
      if (time >= (during?.validUntil ?? Infinity)) continue;
      const passes = ({ held, user }: Side): Rule => {
        const formula =
          user && exact
            ? new Formula(policy, time, user, role, kind, NO_CONTEXT)
            : new OpenFormula(policy, time, user, role, kind);
        if (record.entity === 'link') {
          if (!held || !target) return FALSE;
          return and(formula.linkApplies(held as WithRule<LinkRecord>), policy.condensed(formula.holds(target)));
        }
        if (!held) return record.effect === 'ALLOW' ? FALSE : TRUE;
        const applies = formula.rightApplies(held as WithRule<RightRecord>);
        return record.effect === 'ALLOW' ? applies : not(applies);
      };
      yield { role, before: passes(from), after: passes(to) };
    }
  }
}
