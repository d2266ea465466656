import type { User } from '../core/engine/holder';
import { sortedBy } from '../core/model/names';
import { fold } from '../core/text/fold';
import { filterInSlices, inSlices } from '../runtime/slices';
import { byRole, Comparer, type ChangeMade, type RoleDifference } from './comparer';
import { isReadOnBothSides } from './naming';

export interface ImpactEntry extends RoleDifference {
  readonly user: User;
}

export interface Impact {
  readonly users: number;
  readonly gains: number;
  readonly losses: number;
  readonly entries: readonly ImpactEntry[];
  readonly truncated: boolean;
}

/** Those whose rights the change may alter, and whom its caller may read, by login. */
export async function usersConcerned(change: ChangeMade, comparer: Comparer): Promise<User[]> {
  const users = await filterInSlices(
    comparer.users(),
    (user) => comparer.mayConcern(user) && isReadOnBothSides(user.record.id, change),
  );
  return sortedBy(users, ({ record }) => fold(record.login));
}

/** Compares the decisions at one instant before and after a change. */
export async function impactOf(change: ChangeMade, time: number, limit: number): Promise<Impact> {
  const comparer = new Comparer(change, time);
  const impact = { users: 0, gains: 0, losses: 0, entries: [] as ImpactEntry[], truncated: false };
  await inSlices(await usersConcerned(change, comparer), (user) => {
    const entries = comparer.now(user);
    if (entries.length === 0) return;
    impact.users++;
    impact.gains += entries.filter(({ gained }) => gained).length;
    impact.losses += entries.filter(({ lost }) => lost).length;
    const room = limit - impact.entries.length;
    impact.truncated ||= entries.length > room;
    if (room > 0) for (const entry of entries.sort(byRole).slice(0, room)) impact.entries.push({ user, ...entry });
  });
  return impact;
}
