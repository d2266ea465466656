import DataLoader from 'dataloader';
import { isAdminProfile } from '../engine/formula';
import type { Holder } from '../engine/holder';
import type { Snapshot } from '../engine/snapshot';
import type { RightKind, RoleRecord } from '../model/records';

/** Walks relations at one revision: a level at a time, and each shared group or profile once. */
export class Loaders {
  /** The roles that a holder has a grant for, itself or through its links, whatever the rules and dates say. */
  readonly rolesReached: Record<RightKind, DataLoader<Holder, readonly RoleRecord[]>> = {
    USE: new DataLoader((holders) => this.reach(holders, 'USE')),
    ADMINISTER: new DataLoader((holders) => this.reach(holders, 'ADMINISTER')),
  };

  constructor(private readonly snapshot: Snapshot) {}

  private reach(holders: readonly Holder[], kind: RightKind): Promise<RoleRecord[][]> {
    const { snapshot } = this;
    return Promise.all(
      holders.map(async (holder) => {
        if (kind === 'ADMINISTER' && isAdminProfile(holder)) return snapshot.roles.all();
        const grants = holder.rights('ALLOW').filter(({ record }) => record.kind === kind);
        const own = grants.flatMap(({ record }) => snapshot.roles.byId(record.roleId) ?? []);
        const targets = holder.links.flatMap(({ record }) => snapshot.holder(record.toId) ?? []);
        const inherited = await Promise.all(targets.map((target) => this.rolesReached[kind].load(target)));
        return [...new Set(own.concat(...inherited))];
      }),
    );
  }
}
