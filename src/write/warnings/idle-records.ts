import { hasEnded } from '../../core/engine/administrators';
import { isAdminProfile, slotOf } from '../../core/engine/holder';
import { NO_CONTEXT } from '../../core/engine/context';
import { withUnknownsOpen } from '../../core/engine/open-formula';
import type { RightOrLink, RightRecord } from '../../core/model/records';
import type { Warning } from '../../core/model/warnings';
import type { Domains } from '../../core/rules/domain';
import { evaluate } from '../../core/rules/evaluate';
import type { Rule } from '../../core/rules/rule';
import { Solver } from '../../core/rules/solver';
import { say } from '../../core/text/sentence';
import { namesOf } from '../../read/naming';
import { inSlices } from '../../runtime/slices';
import type { Draft } from '../draft';
import type { Behind } from './behind';
import { Cases, remembered } from './cases';
import type { Written } from './written';

/** How many solvers' budgets one change may spend. Past that, nothing more is proven. */
const MOST_SOLVERS = 20;

export async function neverApplying(draft: Draft, written: readonly Written[], behind: Behind): Promise<Warning[]> {
  const { domains } = draft.after;
  const cases = new Cases<RightOrLink>('NEVER_APPLIES');
  const isImpossible = proverIn(domains);
  const ofGrant = remembered((rule: Rule) => isImpossible(withUnknownsOpen(rule, domains, true)));
  // A denial applies most widely to a user who lacks every attribute.
  const ofDenial = remembered((rule: Rule) =>
    isImpossible(evaluate(rule, domains, NO_CONTEXT, () => undefined, false)),
  );
  // One that leads to no role yet is not idle for being strict.
  const ofStrictLink = remembered((toId: number) => {
    const functionIds = behind.isRead(toId) ? [...new Set(behind.roles(toId).map((role) => role.functionId))] : [];
    const isMet = (rule: Rule) => (id: number) => !ofGrant(draft.after.declarationOf(id).read(rule, true));
    return remembered((rule: Rule) => functionIds.length > 0 && !functionIds.some(isMet(rule)));
  });
  const isIdleForStrictness = (record: RightOrLink, rule: Rule) =>
    record.entity === 'link' && record.strict && !draft.hasChosenStrictness(record) && ofStrictLink(record.toId)(rule);
  await inSlices(written, ({ record, rule, path }) => {
    const text = record.rule;
    if (hasEnded(record, draft.time)) {
      cases.add('', record, path, (all) => say('warning.ended', { records: namesOf(all, draft) }));
    } else if (text !== null && (isDenial(record) ? ofDenial : ofGrant)(rule)) {
      cases.add(text, record, path, (all) =>
        say('warning.impossibleRule', { rule: shortened(text), records: namesOf(all, draft) }),
      );
    } else if (text !== null && isIdleForStrictness(record, rule)) {
      cases.add(`[strict] ${text}`, record, path, (all) =>
        say('warning.idleStrictLink', { rule: shortened(text), records: namesOf(all, draft) }),
      );
    }
  });
  return cases.warnings;
}

/** A rule that is too hard costs the others nothing, and many such rules cannot keep a write waiting. */
function proverIn(domains: Domains): (rule: Rule) => boolean {
  let solver = new Solver(domains, true);
  let solvers = 1;
  const prove = (rule: Rule, isRetry = false): boolean => {
    const isProven = solver.isImpossible(rule);
    if (isProven || !solver.exhausted || solvers === MOST_SOLVERS) return isProven;
    [solver, solvers] = [new Solver(domains, true), solvers + 1];
    return !isRetry && prove(rule, true);
  };
  return prove;
}

export async function denialsWithoutEffect(
  draft: Draft,
  written: readonly Written[],
  behind: Behind,
): Promise<Warning[]> {
  const cases = new Cases<RightOrLink>('DENIAL_WITHOUT_EFFECT');
  const isGiven = ({ holderId, roleId, kind }: RightRecord) =>
    behind
      .holders(holderId)
      .some(
        (holder) =>
          (kind === 'ADMINISTER' && isAdminProfile(holder)) ||
          holder.rightsIn(slotOf(roleId, kind), 'ALLOW').some(({ record }) => !hasEnded(record, draft.time)),
      );
  await inSlices(written, ({ record, path }) => {
    if (!isDenial(record) || hasEnded(record, draft.time) || !draft.after.groups.byId(record.holderId)) return;
    if (isGiven(record) || !behind.isRead(record.holderId)) return;
    cases.add(String(record.holderId), record, path, (all) =>
      say('warning.idleDenial', { records: namesOf(all, draft) }),
    );
  });
  return cases.warnings;
}

const isDenial = (record: RightOrLink): record is RightRecord & { effect: 'DENY' } =>
  record.entity === 'right' && record.effect === 'DENY';

const LONGEST_RULE_SHOWN = 200;

const shortened = (rule: string) => (rule.length > LONGEST_RULE_SHOWN ? `${rule.slice(0, LONGEST_RULE_SHOWN)}…` : rule);
