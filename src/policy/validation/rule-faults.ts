import type { Snapshot } from '../../engine/snapshot';
import type { LinkRecord, RightRecord } from '../../model/records';
import { checkRule, type RuleFault } from '../../rules/check';

/** Checks each distinct rule once, since an import repeats a few over many records. */
export class RuleChecker {
  private readonly known = new Map<string, RuleFault[]>();

  constructor(private readonly policy: Snapshot) {}

  faultsOf(record: RightRecord | LinkRecord, text = record.rule): readonly RuleFault[] {
    if (text === null) return [];
    const functionId = record.entity === 'right' ? this.policy.roles.byId(record.roleId)?.functionId : undefined;
    const key = `${functionId ?? ''} ${text}`;
    let faults = this.known.get(key);
    if (!faults) {
      const declarer = functionId === undefined ? undefined : this.policy.declarationOf(functionId);
      faults = checkRule(text, this.policy.domains, declarer);
      this.known.set(key, faults);
    }
    return faults;
  }
}
