import { impactOf } from '../policy/impact';
import type { WriteResult } from '../policy/writer';
import { printRule } from '../rules/print';
import { counted, print } from './terminal';

const MOST_LISTED = 50;

/** As plain JSON. */
export async function impactReport(result: WriteResult) {
  const { entries, ...totals } = await impactOf(result, result.time, MOST_LISTED);
  return {
    ...totals,
    entries: entries.map(({ user, role, kind, gained, lost }) => ({
      login: user.record.login,
      role: role.key,
      kind,
      gained: gained && printRule(gained),
      lost: lost && printRule(lost),
    })),
  };
}

export function printImpact({
  users,
  gains,
  losses,
  entries,
  truncated,
}: Awaited<ReturnType<typeof impactReport>>): void {
  print(`Impact: ${counted(users, 'user')} would gain ${counted(gains, 'right')} and lose ${losses}.`);
  for (const { login, role, kind, gained, lost } of entries) {
    for (const [verb, rule] of [
      ['gains', gained],
      ['loses', lost],
    ] as const) {
      if (rule !== null)
        print(
          `  ${login} ${verb} ${kind === 'USE' ? '' : 'the administration of '}${role}${rule === 'true' ? '' : ` where ${rule}`}`,
        );
    }
  }
  if (truncated) print('  … and more');
}
