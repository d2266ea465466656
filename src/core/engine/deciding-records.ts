import type { RightOrLink } from '../model/records';
import { FALSE, TRUE } from '../rules/rule';
import { isActive, type Decision } from './decision';
import type { Formula } from './formula';
import { endsInGrant, pathsOf, type AccessPath } from './paths';
import type { Step } from './steps';

/** The rights and links that gave the role, outright or on a condition, and the denials that withheld it. */
export function decidingRecords(decision: Decision): RightOrLink[] {
  const { user, formula, outcome } = decision;
  if (!formula || typeof user === 'string' || !isActive(user.record, formula.time)) return [];
  function decidingSteps(path: AccessPath): readonly Step[] {
    if (path.outcome === outcome && outcome !== 'DENY')
      return path.steps.filter((step) => step.type !== 'DENIAL' || step.passes !== TRUE);
    const isClosedByDenial = endsInGrant(path.steps) && path.decidedBy.type === 'DENIAL';
    if (outcome === 'ALLOW' || !isClosedByDenial) return [];
    return path.steps.filter((step) => step.type === 'DENIAL' && step.passes === FALSE);
  }
  return pathsOf(decision)
    .flatMap(decidingSteps)
    .flatMap((step) => recordsBehind(step, formula));
}

/** Two links are one step where their rules read the same for the role. */
function recordsBehind(step: Step, formula: Formula): RightOrLink[] {
  const holder = formula.snapshot.holder(step.holder.id);
  if (!holder) return [];
  const candidates = step.target
    ? holder.linksTo(step.target.id).map((link) => ({ record: link.record, rule: formula.ruleOfLink(link) }))
    : formula[step.type === 'GRANT' ? 'grantsOf' : 'denialsOf'](holder);
  return candidates.flatMap(({ record, rule }) =>
    rule === (step.rule ?? TRUE) && record.validFrom === step.validFrom && record.validUntil === step.validUntil
      ? record
      : [],
  );
}
