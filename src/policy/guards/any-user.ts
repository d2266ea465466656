import { NO_CONTEXT } from '../../engine/context';
import { Formula } from '../../engine/formula';
import type { Snapshot } from '../../engine/snapshot';
import { newUser, type RightKind, type RoleRecord } from '../../model/records';
import type { Domains } from '../../rules/domain';
import { evaluate, isTrueOf } from '../../rules/evaluate';
import { parseRule } from '../../rules/parse';
import { printRule } from '../../rules/print';
import { compare, isUserOperand, not, replaceComparisons, type Comparison, type Rule } from '../../rules/rule';

// In a group's or a profile's record, `user.*` may be anyone's value. A comparison that reads it becomes a flag of its
// own, named by its text, which the solver may set either way.

const flagFor = (comparison: Comparison): Rule => compare(printRule(comparison), '=', [true]);

export function forAnyUser(rule: Rule, domains: Domains, grants: boolean): Rule {
  const read = (comparison: Comparison, benefits: boolean) =>
    comparison.values.some(isUserOperand)
      ? flagFor(comparison)
      : evaluate(comparison, domains, NO_CONTEXT, () => undefined, benefits);
  return replaceComparisons(rule, read, grants);
}

/** The decision formula for any user at all. */
export class AnyUserFormula extends Formula {
  constructor(snapshot: Snapshot, time: number, role: RoleRecord, kind: RightKind) {
    super(snapshot, time, newUser(0, ''), role, kind, NO_CONTEXT);
  }

  protected override evaluate(rule: Rule, grants: boolean): Rule {
    return forAnyUser(rule, this.snapshot.domains, grants);
  }
}

/** Turns the flags back into comparisons, for people. Only a flag's name has a space. */
export const withoutFlags = (rule: Rule): Rule =>
  replaceComparisons(rule, (comparison) => {
    if (!comparison.dimension.includes(' ')) return comparison;
    const written = parseRule(comparison.dimension);
    return isTrueOf(comparison, true, undefined) ? written : not(written);
  });
