import type { User } from '../../core/engine/holder';
import { OpenFormula } from '../../core/engine/open-formula';
import type { Snapshot } from '../../core/engine/snapshot';
import { instantsOf, reachedFrom, recordsOn, rolesBehind } from '../../core/engine/walks';
import { USER_ROLES } from '../../core/model/built-ins';
import { isSame, ownerIdOf, recordOf } from '../../core/model/changes';
import type { UserRecord } from '../../core/model/records';
import { printRule } from '../../core/rules/print';
import { and, not } from '../../core/rules/rule';
import { simplify, whenTrue } from '../../core/rules/simplify';
import { Solver } from '../../core/rules/solver';
import { say } from '../../core/text/sentence';
import type { Caller } from '../../read/caller';
import { nameOf } from '../../read/naming';
import type { Steps } from '../../runtime/slices';
import type { Draft, Edit } from '../draft';
import { inContexts } from './authority';

const OWN_FIELDS = ['login', 'attributes', 'email', 'validFrom', 'validUntil', 'service', 'deleted'] as const;

export function checkOwnAccount(draft: Draft, { user: { record: was } }: Caller): void {
  const is: UserRecord | undefined = draft.after.find(was);
  const field = OWN_FIELDS.find((name) => !isSame(was[name], is?.[name]));
  if (!field) return;
  const refusal = !is || field === 'deleted' ? say('own.deletion') : say('own.field', { field });
  draft.refuse('OWN_RIGHTS', refusal, draft.editOf(was)?.path ?? []);
}

/** Moving a user must not bring them under a gateway role of the caller that did not cover them. */
export function checkOwnCover(draft: Draft, caller: Caller, { before: was, after: is, path }: Edit): void {
  if (was?.entity !== 'user' || is?.entity !== 'user' || isSame(was.attributes, is.attributes)) return;
  const gained = USER_ROLES.find((role) => caller.covers(role, is) && !caller.covers(role, was));
  if (gained) draft.refuse('OWN_RIGHTS', say('own.cover', { user: nameOf(was, draft), role: gained }), path);
}

/** Refuses a change that gives the caller a right that they lack, now or later, by whatever path. */
export function* checkOwnRights(draft: Draft, caller: Caller): Steps {
  const { before, after, time } = draft;
  const self = after.users.byId(caller.user.record.id);
  if (!self) return;
  const reached = [...reachedFrom(before, caller.user), ...reachedFrom(after, self)];
  const ids = new Set(reached.map(({ record }) => record.id));
  const cause = draft.edits.find((edit) => ids.has(ownerIdOf(recordOf(edit)) ?? 0));
  if (!cause) return;

  for (const [role, kind] of rolesBehind(after, self)) {
    for (const at of instantsOf(recordsOn(reached, role, kind), time)) {
      yield;
      const holds = (policy: Snapshot, user: User) =>
        policy.condensed(new OpenFormula(policy, at, user.record, role, kind).holds(user));
      const [had, has] = [holds(before, caller.user), holds(after, self)];
      if (printRule(had) === printRule(has) || new Solver(after.domains, true).contains(whenTrue(had), whenTrue(has)))
        continue;
      const gain = simplify(and(has, not(had)), after.domains);

      draft.refuse('OWN_RIGHTS', say('own.right', { kind, what: inContexts(role.key, gain) }), cause.path);
      break;
    }
  }
}
