import { recordOf } from '../../model/changes';
import { isHolding, type Holding } from '../../model/records';
import { inSlices } from '../../model/slices';
import type { Caller } from '../caller';
import type { Draft, Edit } from '../draft';
import { nameOf } from '../naming';
import { checkCoverage, checkReservedForAdministrators, requireGatewayRole } from './admission';
import { Containment } from './containment';
import { checkOwnAccount, checkOwnRights } from './others-only';
import type { Transition } from './shifts';
import { transitionOfHolding, transitionsOfAccount } from './transitions';

/** Proofs cost time, and a change that is refused this often is refused. */
const MOST_REFUSALS = 50;

/** Ahead of validation, whose messages are not for those who may not write these records at all. */
export async function admit(draft: Draft, caller: Caller): Promise<boolean> {
  if (caller.isFullAdministrator) return true;
  const known = draft.problems.length;
  await inSlices(draft.edits, (edit) => {
    requireGatewayRole(draft, caller, recordOf(edit));
    checkReservedForAdministrators(draft, edit);
  });
  return draft.problems.length === known;
}

/** The delegation guards, which every write of a caller passes. The draft must be valid. */
export async function guard(draft: Draft, caller: Caller): Promise<void> {
  if (caller.isFullAdministrator) return;
  const { edits, problems } = draft;
  checkOwnAccount(draft, caller);
  await inSlices(edits, (edit) => checkCoverage(draft, caller, edit));
  // The refusals below would describe the rights of users whom the caller does not cover.
  if (problems.length > 0) return;

  const containment = new Containment(caller, draft.after);
  await inSlices(edits, (edit) => {
    if (problems.length >= MOST_REFUSALS) return;
    for (const transition of transitionsOf(draft, edit)) {
      for (const { code, clause } of containment.lacksFor(transition)) {
        draft.refuse(
          code,
          `${clause}, which this would change through ${nameOf(transition.record, draft)}.`,
          edit.path,
        );
      }
    }
  });
  if (problems.length === 0) await checkOwnRights(draft, caller);
}

function transitionsOf(draft: Draft, edit: Edit): Transition[] {
  const { before, after } = edit;
  if (isHolding(recordOf(edit))) return [transitionOfHolding(draft, edit as Edit<Holding>)];
  return before?.entity === 'user' && after?.entity === 'user' ? transitionsOfAccount(draft.before, before, after) : [];
}
