import { NO_CONTEXT } from '../core/engine/context';
import { Engine } from '../core/engine/engine';
import { slotOf, type Holder, type User } from '../core/engine/holder';
import { dimensionsBehindFlags, OpenFormula, withoutFlags } from '../core/engine/open-formula';
import { RuleDifferences, type Difference } from '../core/engine/rule-differences';
import type { Snapshot } from '../core/engine/snapshot';
import { instantsOf, reachedFrom, recordsOn, rightsAndLinksOf, rolesBehind, rolesTouched } from '../core/engine/walks';
import { isSame, ownerIdOf, recordOf, type RecordChange } from '../core/model/changes';
import { gather } from '../core/model/gather';
import { compareText } from '../core/model/names';
import { isCatalogue, isRightOrLink, type RightKind, type RoleRecord, type Validity } from '../core/model/records';
import { hasElision } from '../core/rules/condense';
import { and, FALSE, or, TRUE, type Rule } from '../core/rules/rule';
import type { Sides } from './naming';

/** A change, written or only tried, with the policy on either side of it. */
export interface ChangeMade extends Sides {
  readonly edits: readonly RecordChange[];
  readonly time: number;
}

interface Found extends Difference {
  /** Says that the rules give the most that may differ, and that what does depends on the member's own values. */
  readonly dependsOnMember?: true;
}

export interface RoleDifference extends Found {
  readonly role: RoleRecord;
  readonly kind: RightKind;
}

type Slot = [RoleRecord, RightKind];

export const byRole = (a: RoleDifference, b: RoleDifference): number =>
  compareText(a.role.key, b.role.key) || compareText(b.kind, a.kind);

/** Compares what a user holds on either side of a change. Of a group or a profile, it compares what any member gets. */
export class Comparer {
  private readonly sides: readonly [before: Snapshot, after: Snapshot];
  private readonly editsByOwner: Map<number | undefined, RecordChange[]>;
  private readonly slotsByOwner = new Map<number, Slot[]>();
  private readonly differences: RuleDifferences;
  private readonly changesLater = new Map<Holder, boolean>();
  /** A change to the catalogue may change what any rule means. */
  private readonly concernsAll: boolean;

  constructor(
    { before, after, edits }: ChangeMade,
    private readonly time: number,
  ) {
    this.sides = [before, after];
    this.editsByOwner = gather(edits, (edit) => [ownerIdOf(recordOf(edit)), edit]);
    this.concernsAll = edits.some((edit) => isCatalogue(recordOf(edit)));
    this.differences = new RuleDifferences(before, after);
  }

  /** Every user who is there on either side. */
  users(): User[] {
    const [before, after] = this.sides;
    const removed = [...this.editsByOwner.keys()].flatMap((id) =>
      id === undefined || after.users.byId(id) ? [] : (before.users.byId(id) ?? []),
    );
    return this.editsByOwner.size > 0 ? after.users.all().concat(removed) : [];
  }

  mayConcern(holder: Holder): boolean {
    return this.concernsAll || this.touchedHolders(holder).length > 0;
  }

  now(holder: Holder): RoleDifference[] {
    return this.slotsOf(holder).flatMap(([role, kind]) => {
      const difference = this.differenceAt(this.time, holder, role, kind);
      return difference.gained || difference.lost ? { role, kind, ...difference } : [];
    });
  }

  /** Each period in which the sides differ, from now on. One that begins at once has no `validFrom`. */
  fromNowOn(holder: Holder): (RoleDifference & Validity)[] {
    const reached = this.sides.flatMap((policy) => {
      const own = policy.holder(holder.record.id);
      return own ? reachedFrom(policy, own) : [];
    });
    const timed = reached.filter((each) => this.hasLaterBound(each));
    const accounts = timed.flatMap(({ record }) => (record.entity === 'user' ? record : []));
    return this.slotsOf(holder).flatMap(([role, kind]) => {
      const instants = [...instantsOf([...accounts, ...recordsOn(timed, role, kind)], this.time)].sort((a, b) => a - b);
      const periods: (RoleDifference & { validFrom: number | null; validUntil: number | null })[] = [];
      for (const instant of instants) {
        const found = this.differenceAt(instant, holder, role, kind);
        const last = periods.at(-1);
        if (last && isSame(last.gained, found.gained) && isSame(last.lost, found.lost)) continue;
        if (last) last.validUntil = instant;
        periods.push({ role, kind, ...found, validFrom: last ? instant : null, validUntil: null });
      }
      return periods.filter(({ gained, lost }) => gained ?? lost);
    });
  }

  private hasLaterBound(holder: Holder): boolean {
    const { record } = holder;
    let has = this.changesLater.get(holder);
    if (has !== undefined) return has;
    has = instantsOf([...(record.entity === 'user' ? [record] : []), ...rightsAndLinksOf(holder)], this.time).size > 1;
    if (record.entity !== 'user') this.changesLater.set(holder, has);
    return has;
  }

  private differenceAt(time: number, { record }: Holder, role: RoleRecord, kind: RightKind): Found {
    const [was, is] = this.sides.map((policy) => heldAt(policy, time, record.id, role.id, kind)) as [Rule, Rule];
    const difference = this.differences.between(was, is);
    return record.entity === 'user' ? difference : this.forAnyMember(difference, was, is);
  }

  /** A comparison with `user.*` is the same flag on both sides, though a moved unit or a new fact may change what it says. */
  private forAnyMember({ gained, lost }: Difference, was: Rule, is: Rule): Found {
    const doubtful = this.differences.whereMeaningsDiffer([was, is].flatMap(dimensionsBehindFlags));
    function forPeople(sure: Rule | null, own: Rule, other: Rule): Rule | null {
      const rule = or(sure ?? FALSE, other === TRUE ? FALSE : and(own, doubtful));
      return rule === FALSE ? null : hasElision(rule) ? rule : withoutFlags(rule);
    }
    return {
      gained: forPeople(gained, is, was),
      lost: forPeople(lost, was, is),
      ...(doubtful !== FALSE && { dependsOnMember: true }),
    };
  }

  /** What the holder reached only before is behind a link of one of these, which the change removed. */
  private touchedHolders(holder: Holder): Holder[] {
    return reachedFrom(this.sides[1], holder).filter(({ record }) => this.editsByOwner.has(record.id));
  }

  private slotsOf(holder: Holder): Slot[] {
    const own = this.sides.map((policy) => policy.holder(holder.record.id));
    const slots =
      !this.concernsAll && isSame(own[0]?.record, own[1]?.record)
        ? this.touchedHolders(holder).flatMap(({ record }) => this.slotsTouchedIn(record.id))
        : this.sides.flatMap((policy, side) => (own[side] ? rolesBehind(policy, own[side]) : []));
    return [...new Map(slots.map((slot) => [slotOf(slot[0].id, slot[1]), slot])).values()];
  }

  private slotsTouchedIn(ownerId: number): Slot[] {
    let slots = this.slotsByOwner.get(ownerId);
    if (slots) return slots;
    const records = (this.editsByOwner.get(ownerId) ?? []).map(recordOf).filter(isRightOrLink);
    slots = this.sides.flatMap((policy) =>
      records.flatMap((held) =>
        rolesTouched(held, policy, held.entity === 'link' ? policy.holder(held.toId) : undefined),
      ),
    );
    if (!this.sides[1].users.byId(ownerId)) this.slotsByOwner.set(ownerId, slots);
    return slots;
  }
}

function heldAt(policy: Snapshot, time: number, holderId: number, roleId: number, kind: RightKind): Rule {
  const [holder, role] = [policy.holder(holderId), policy.roles.byId(roleId)];
  if (!holder || !role) return FALSE;
  if (holder.record.entity === 'user')
    return new Engine(policy, time).check(holder as User, role, kind, NO_CONTEXT).remainder;
  return policy.condensed(new OpenFormula(policy, time, undefined, role, kind).holds(holder));
}
