import type { Dimension } from '../../core/engine/dimension';
import type { Holder } from '../../core/engine/holder';
import type { Snapshot } from '../../core/engine/snapshot';
import { isGatewayKey } from '../../core/model/built-ins';
import { gather } from '../../core/model/gather';
import { sortedBy } from '../../core/model/names';
import { isStrict } from '../../core/model/pairs';
import {
  isSynced,
  type RightOrLink,
  type Described,
  type Effect,
  type Validity,
  type Values,
} from '../../core/model/records';
import { dayOf, printTime } from '../../core/model/time';
import { fold } from '../../core/text/fold';
import { mapInSteps, runAtOnce, type Steps } from '../../runtime/slices';

type Entry = Record<string, unknown> | string;

const isDefault = (value: unknown) =>
  value === null || value === false || (typeof value === 'object' && Object.keys(value).length === 0);

/** Without the fields that have their default, and as a plain string if only the first is left. */
function entry(fields: Record<string, unknown>): Entry {
  const given = Object.entries(fields).filter(([, value]) => !isDefault(value));
  return given.length === 1 ? String(given[0]?.[1]) : Object.fromEntries(given);
}

const byKey = <T extends Described>(records: Iterable<T>) => sortedBy(records, ({ key }) => key);
const described = ({ key, name, description }: Described) => ({ key, name, description });
const sortedValues = (values: Values) => Object.fromEntries(sortedBy(Object.entries(values), ([key]) => key));

/** Prints a bound as its day where it has one. */
class Bounds {
  hasPrintedDay = false;
  // Many records share a bound, and a zone's calendar is slow to ask.
  private readonly printed = { start: new Map<number, string>(), end: new Map<number, string>() };

  constructor(private readonly timeZone: string) {}

  of({ validFrom, validUntil }: Validity) {
    return { validFrom: this.print(validFrom, 'start'), validUntil: this.print(validUntil, 'end') };
  }

  private print(time: number | null, edge: 'start' | 'end'): string | null {
    if (time === null) return null;
    let text = this.printed[edge].get(time);
    if (text === undefined) {
      const day = dayOf(time, edge, this.timeZone);
      this.hasPrintedDay ||= day !== undefined;
      this.printed[edge].set(time, (text = day ?? printTime(time)));
    }
    return text;
  }
}

const terms = (record: RightOrLink, bounds: Bounds) => ({
  rule: record.rule,
  ...bounds.of(record),
  strict: isStrict(record),
  note: record.note ?? null,
});

/** The records of a pair come by their terms. A link that is there twice, from the directory and by hand, comes once. */
function entriesOf(named: { name: string; fields: object; record: RightOrLink }[], bounds: Bounds): Entry[] {
  const keyed = named.map(({ name, fields, record }) => {
    const { note, ...limits } = terms(record, bounds);
    return {
      key: `${name}\0${Object.values(limits)
        .map((value) => (value ? String(value) : ''))
        .join('\0')}`,
      record,
      fields,
    };
  });
  const byHandLast = [
    ...keyed.filter(({ record }) => isSynced(record)),
    ...keyed.filter(({ record }) => !isSynced(record)),
  ];
  const distinct = new Map(byHandLast.map((each) => [each.key, each]));
  return sortedBy(distinct.values(), ({ key }) => key).map(({ fields, record }) =>
    entry({ ...fields, ...terms(record, bounds) }),
  );
}

/** The whole policy as a file's content, without built-ins, in an order that depends on the policy alone. */
export const exportPolicy = (policy: Snapshot, timeZone = 'UTC'): Record<string, unknown> =>
  runAtOnce(exportInSteps(policy, timeZone));

export function* exportInSteps(policy: Snapshot, timeZone: string): Steps<Record<string, unknown>> {
  const bounds = new Bounds(timeZone);
  const dimensions = sortedBy(policy.dimensions.values(), ({ key }) => key);
  const profiles = sortedBy(policy.profiles.all(), ({ record }) => record.key);
  const groups = sortedBy(policy.groups.all(), ({ record }) => record.key);
  const users = sortedBy(policy.livingUsers(), ({ record }) => fold(record.login));
  const sections = {
    dimensions: dimensions.map(exportDimension),
    areas: exportAreas(policy),
    profiles: profiles.flatMap((profile) => {
      const { record } = profile;
      const type = record.type === 'CUSTOM' ? null : record.type.toLowerCase();
      return isGatewayKey(record.key)
        ? []
        : entry({ ...described(record), type, ...rightsAndLinks(policy, profile, bounds) });
    }),
    groups: yield* mapInSteps(groups, (group) =>
      entry({ ...described(group.record), system: group.record.system, ...rightsAndLinks(policy, group, bounds) }),
    ),
    users: yield* mapInSteps(users, (user) => {
      const { login, name, email, taxCode, description, blocked, service } = user.record;
      const attributes = sortedValues(user.record.attributes);
      const account = { login, name, email, taxCode, description, attributes, blocked, service };
      return entry({ ...account, ...bounds.of(user.record), ...rightsAndLinks(policy, user, bounds) });
    }),
  };
  // With its zone, a day means the same instants wherever the file is applied.
  return { version: 1, ...(bounds.hasPrintedDay && { timeZone }), ...sections };
}

function exportDimension(dimension: Dimension): Entry {
  const { type, ignoreCase, userAttribute } = dimension;
  const values = byKey(dimension.values()).map((value) =>
    entry({ ...described(value), parent: value.parent, facts: sortedValues(value.facts) }),
  );
  return entry({ ...described(dimension.record), type, ignoreCase, userAttribute, values });
}

function exportAreas(policy: Snapshot): Entry[] {
  const roles = gather(byKey(policy.roles.all()), (role) => [role.functionId, entry(described(role))]);
  const functions = gather(byKey(policy.functions.all()), (record) => [
    record.areaId,
    entry({ ...described(record), dimensions: record.dimensions, roles: roles.get(record.id) ?? [] }),
  ]);
  return byKey(policy.areas.all())
    .filter((area) => !isGatewayKey(area.key))
    .map((area) => entry({ ...described(area), functions: functions.get(area.id) ?? [] }));
}

function rightsAndLinks(policy: Snapshot, holder: Holder, bounds: Bounds) {
  const links = (entity: 'group' | 'profile') =>
    entriesOf(
      holder.links.flatMap(({ record }) => {
        const name = policy[`${entity}s`].byId(record.toId)?.record.key;
        return name === undefined ? [] : { name, fields: { [entity]: name }, record };
      }),
      bounds,
    );
  const rights = (effect: Effect) =>
    entriesOf(
      holder.rights(effect).map(({ record }) => {
        const [role = '', kind] = [policy.roles.byId(record.roleId)?.key, record.kind === 'USE' ? null : 'administer'];
        return { name: `${role}\0${kind ?? ''}`, fields: { role, kind }, record };
      }),
      bounds,
    );
  return { groups: links('group'), profiles: links('profile'), rights: rights('ALLOW'), denials: rights('DENY') };
}
