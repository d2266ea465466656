import { printOrElide } from '../core/rules/condense';
import type { ChangeMade } from './comparer';
import { impactOf } from './impact';

const MOST_LISTED = 50;

export type ImpactReport = Awaited<ReturnType<typeof impactReport>>;

/** An impact as plain JSON, to print or to keep. */
export async function impactReport(result: ChangeMade) {
  const { entries, ...totals } = await impactOf(result, result.time, MOST_LISTED);
  return {
    ...totals,
    entries: entries.map(({ user, role, kind, gained, lost }) => ({
      login: user.record.login,
      role: role.key,
      kind,
      gained: gained && printOrElide(gained),
      lost: lost && printOrElide(lost),
    })),
  };
}
