import { NO_CONTEXT } from './context';
import { Formula, valuesOfUser } from './formula';
import type { Snapshot } from './snapshot';
import { newUser, type RightKind, type RoleRecord, type UserRecord } from '../model/records';
import type { Domains } from '../rules/domain';
import { evaluate, isTrueOf, withPlainValues, type UserValues } from '../rules/evaluate';
import { parseRule } from '../rules/parse';
import { printRule } from '../rules/print';
import {
  compare,
  dimensionsOf,
  isUserOperand,
  not,
  replaceComparisons,
  type Comparison,
  type Rule,
} from '../rules/rule';

// In a group's or a profile's record, `user.*` may be anyone's value. So may a value that a user lacks, since someone
// may fill it in. A comparison that reads one becomes a flag, named by its text, which the solver may set either way.

const flagFor = (comparison: Comparison): Rule => compare(printRule(comparison), '=', [true]);

const NO_USER: UserValues = () => undefined;

export function withUnknownsOpen(rule: Rule, domains: Domains, grants: boolean, user = NO_USER): Rule {
  const read = (comparison: Comparison, benefits: boolean) => {
    const domain = domains.get(comparison.dimension);
    const isOpen = domain && comparison.values.some(isUserOperand) && !withPlainValues(comparison, domain, user);
    return isOpen ? flagFor(comparison) : evaluate(comparison, domains, NO_CONTEXT, user, benefits);
  };
  return replaceComparisons(rule, read, grants);
}

/** The decision formula for a user whose missing values may be any or, with no user, for anyone at all. */
export class OpenFormula extends Formula {
  private readonly values: UserValues;

  constructor(snapshot: Snapshot, time: number, user: UserRecord | undefined, role: RoleRecord, kind: RightKind) {
    super(snapshot, time, user ?? newUser(0, ''), role, kind, NO_CONTEXT);
    this.values = user ? valuesOfUser(user) : NO_USER;
  }

  protected override evaluate(rule: Rule, grants: boolean): Rule {
    return withUnknownsOpen(rule, this.snapshot.domains, grants, this.values);
  }
}

/** Those that the flags compare. A flag's name begins with its dimension. */
export const dimensionsBehindFlags = (rule: Rule): string[] =>
  dimensionsOf(rule).flatMap((name) => (name.includes(' ') ? name.split(' ', 1) : []));

/** Turns the flags back into comparisons, for people. Only a flag's name has a space. */
export const withoutFlags = (rule: Rule): Rule =>
  replaceComparisons(rule, (comparison) => {
    if (!comparison.dimension.includes(' ')) return comparison;
    const written = parseRule(comparison.dimension);
    return isTrueOf(comparison, true, undefined) ? written : not(written);
  });
