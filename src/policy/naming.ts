import type { Snapshot } from '../engine/snapshot';
import { keyOf, type PolicyRecord } from '../model/records';
import { quote } from '../rules/suggestion';

/** The policy on either side of a change. What one side lacks, the other names. */
export interface Sides {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

/** A record as a message speaks of it, such as `the link from user "ada" to group "heads"`. */
export function nameOf(record: PolicyRecord, sides: Sides): string {
  const holder = (id: number) => {
    const found = sides.after.holder(id) ?? sides.before.holder(id);
    return found ? nameOf(found.record, sides) : 'a deleted group or profile';
  };
  switch (record.entity) {
    case 'value':
      return `value ${quote(record.key)} of ${quote(record.dimension)}`;
    case 'link':
      return `the link from ${holder(record.fromId)} to ${holder(record.toId)}`;
    case 'right': {
      const role = sides.after.roles.byId(record.roleId) ?? sides.before.roles.byId(record.roleId);
      const action = `${record.kind.toLowerCase()} ${role ? quote(role.key) : 'a deleted role'}`;
      return `the ${record.effect === 'ALLOW' ? 'right' : 'denial'} of ${holder(record.holderId)} to ${action}`;
    }
    default:
      return `${record.entity} ${quote(keyOf(record))}`;
  }
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const MOST_NAMED = 5;

/** The first few items by name, and how many more there are. */
export function someOf<T>(items: readonly T[], name: (item: T) => string): string {
  const rest = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).map(name).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
