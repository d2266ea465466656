import type { Holder } from '../../../core/engine/holder';
import { withUnknownsOpen } from '../../../core/engine/open-formula';
import type { Snapshot } from '../../../core/engine/snapshot';
import { rolesBehind } from '../../../core/engine/walks';
import type { RoleRecord } from '../../../core/model/records';
import { printRule } from '../../../core/rules/print';
import type { Rule } from '../../../core/rules/rule';
import { Solver } from '../../../core/rules/solver';

/** A role behind the target that a link's wider rule would narrow, as one that knows only the added dimension is. */
export function roleNarrowedBy(policy: Snapshot, target: Holder, old: Rule, widened: Rule): RoleRecord | undefined {
  const byFunction = new Map(rolesBehind(policy, target).map(([role]) => [role.functionId, role]));
  return [...byFunction.values()].find(({ functionId }) => {
    const [was, is] = [old, widened].map((rule) =>
      withUnknownsOpen(policy.declarationOf(functionId).read(rule), policy.domains, true),
    ) as [Rule, Rule];
    return printRule(was) !== printRule(is) && !new Solver(policy.domains, true).contains(is, was);
  });
}
